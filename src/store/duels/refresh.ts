import type { Client } from "../database/database.js";

export async function refreshDuel(_client: Client, _id: number, _at: Date): Promise<void> {}

export async function duelsLosing(_client: Client, _playerId: number, _at: Date): Promise<number[]> {
  return [];
}

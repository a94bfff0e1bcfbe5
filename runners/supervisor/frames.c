// A frame is a type byte, a 32-bit little-endian length, and that many bytes.
#include "supervisor.h"

#include <endian.h>
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// The end of input means that the judge is done or dead. Leaving ends every process in the container.
static void read_all(void *bytes, size_t length) {
  for (size_t done = 0; done < length;) {
    ssize_t count = read(STDIN_FILENO, (char *)bytes + done, length - done);
    if (count <= 0) _exit(0);
    done += count;
  }
}

void write_all(int fd, const void *bytes, size_t length) {
  for (size_t done = 0; done < length;) {
    ssize_t count = write(fd, (const char *)bytes + done, length - done);
    if (count < 0) fail("write");
    done += count;
  }
}

// The caller frees the payload, which has a NUL after its last byte.
char read_frame(Buffer *payload) {
  char header[5];
  uint32_t length;
  read_all(header, sizeof header);
  memcpy(&length, header + 1, sizeof length);
  payload->length = le32toh(length);
  payload->bytes = calloc(payload->length + 1, 1);
  if (!payload->bytes) fail("allocate");
  read_all(payload->bytes, payload->length);
  return header[0];
}

void write_frame(char type, const void *bytes, size_t length) {
  char header[5] = {type};
  uint32_t encoded = htole32(length);
  memcpy(header + 1, &encoded, sizeof encoded);
  write_all(STDOUT_FILENO, header, sizeof header);
  write_all(STDOUT_FILENO, bytes, length);
}

_Noreturn void fail(const char *what) {
  fprintf(stderr, "supervisor: %s: %s\n", what, strerror(errno));
  _exit(70);
}

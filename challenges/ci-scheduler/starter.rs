struct Job<'a> {
    name: &'a str,
    duration: i64,
    /// Positions in the list of jobs.
    needs: Vec<usize>,
}

fn schedule(jobs: &[Job], runners: usize) {
    // Print the schedule, or "cycle".
    println!("total 0");
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut rows: Vec<Vec<&str>> = input.lines().map(|line| line.split(' ').collect()).collect();
    let runners = rows.remove(0)[1].parse().unwrap();
    let find = |name: &&str| rows.iter().position(|row| row[0] == *name).unwrap();
    let jobs: Vec<Job> = rows
        .iter()
        .map(|row| Job {
            name: row[0],
            duration: row[1].parse().unwrap(),
            needs: row[2..].iter().map(find).collect(),
        })
        .collect();
    schedule(&jobs, runners);
}

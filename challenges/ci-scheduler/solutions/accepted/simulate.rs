struct Job<'a> {
    name: &'a str,
    duration: i64,
    /// Positions in the list of jobs.
    needs: Vec<usize>,
}

fn schedule(jobs: &[Job], runners: usize) {
    let n = jobs.len();
    let mut users = vec![0; n];
    for job in jobs {
        for &need in &job.needs {
            users[need] += 1;
        }
    }
    let mut stack: Vec<usize> = (0..n).filter(|&i| users[i] == 0).collect();
    let (mut priority, mut waiting) = (vec![0; n], Vec::new());
    while let Some(i) = stack.pop() {
        priority[i] += jobs[i].duration;
        waiting.push(i);
        for &need in &jobs[i].needs {
            priority[need] = i64::max(priority[need], priority[i]);
            users[need] -= 1;
            if users[need] == 0 {
                stack.push(need);
            }
        }
    }
    if waiting.len() < n {
        return println!("cycle");
    }
    waiting.sort_by_key(|&i| (-priority[i], jobs[i].name));
    let (mut ends, mut free_at, mut now) = (vec![i64::MAX; n], vec![0; runners], 0);
    while !waiting.is_empty() {
        let runner = free_at.iter().position(|&end| end <= now);
        let ready = waiting.iter().position(|&i| jobs[i].needs.iter().all(|&need| ends[need] <= now));
        if let (Some(runner), Some(place)) = (runner, ready) {
            let i = waiting.remove(place);
            println!("{now} {} {}", runner + 1, jobs[i].name);
            ends[i] = now + jobs[i].duration;
            free_at[runner] = ends[i];
        } else {
            now = *free_at.iter().filter(|&&end| end > now).min().unwrap();
        }
    }
    println!("total {}", free_at.iter().max().unwrap());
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

pub struct ConcurrentCounter {}

impl ConcurrentCounter {
    pub fn new() -> Self {
        todo!()
    }

    pub fn increment(&self) {
        todo!()
    }

    pub fn value(&self) -> i32 {
        todo!()
    }
}

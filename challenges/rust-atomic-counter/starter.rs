pub struct AtomicCounter {}

impl AtomicCounter {
    pub fn new() -> Self {
        todo!()
    }

    pub fn increment(&self) {
        todo!()
    }

    pub fn decrement(&self) {
        todo!()
    }

    pub fn get(&self) -> usize {
        todo!()
    }
}

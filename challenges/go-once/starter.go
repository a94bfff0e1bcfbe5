package solution

type MyOnce struct {
}

func (o *MyOnce) Do(f func()) {
}

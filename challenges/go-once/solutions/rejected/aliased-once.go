package solution

import s "sync"

type MyOnce struct {
	inner s.Once
}

func (o *MyOnce) Do(f func()) {
	o.inner.Do(f)
}

package solution

import . "sync"

type SafeInit struct{ Once }

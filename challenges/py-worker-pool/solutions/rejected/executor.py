from concurrent import futures as f


class WorkerPool(f.ThreadPoolExecutor):
    pass

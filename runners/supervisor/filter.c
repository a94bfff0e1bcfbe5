// The seccomp deny list. It is installed here, not by the engine, so that it is the same in every sandbox.
#include "supervisor.h"

#include <errno.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#if defined(__x86_64__)
#define ARCHITECTURE AUDIT_ARCH_X86_64
#elif defined(__aarch64__)
#define ARCHITECTURE AUDIT_ARCH_AARCH64
#else
#error "The sandbox supports x86-64 and arm64."
#endif

// Calls from 424 on have the same number everywhere, and older headers lack their names.
enum { IO_URING_SETUP = 425, FSPICK = 433, CLONE3 = 435, PIDFD_GETFD = 438, MOUNT_SETATTR = 442, MEMFD_SECRET = 447 };
enum { X32_CALLS = 0x40000000 };
#define NAMESPACES (CLONE_NEWUSER | CLONE_NEWNS | CLONE_NEWPID | CLONE_NEWNET | CLONE_NEWIPC | CLONE_NEWUTS | CLONE_NEWCGROUP)

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define IF(test, value, then, otherwise) BPF_JUMP(BPF_JMP | test | BPF_K, value, then, otherwise)
#define ALLOW BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)
#define REFUSE(code) BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | (code))
#define DENY(call) IF(BPF_JEQ, call, 0, 1), REFUSE(EPERM)
#define ONLY_ON_ITSELF(call) IF(BPF_JEQ, call, 0, 4), LOAD(args[0]), IF(BPF_JEQ, 0, 0, 1), ALLOW, REFUSE(EPERM)

void install_filter(void) {
  struct sock_filter rules[] = {
      LOAD(arch), IF(BPF_JEQ, ARCHITECTURE, 1, 0), BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_KILL_PROCESS),
      LOAD(nr), IF(BPF_JGE, X32_CALLS, 0, 1), REFUSE(ENOSYS),

      // New namespaces and mounts. The flags of clone3 cannot be read here; libc falls back to clone.
      IF(BPF_JEQ, CLONE3, 0, 1), REFUSE(ENOSYS),
      IF(BPF_JEQ, SYS_clone, 0, 4), LOAD(args[0]), IF(BPF_JSET, NAMESPACES, 1, 0), ALLOW, REFUSE(EPERM),
      DENY(SYS_unshare), DENY(SYS_setns), DENY(SYS_mount), DENY(SYS_umount2), DENY(SYS_pivot_root),
      DENY(SYS_chroot), DENY(MOUNT_SETATTR),

      // io_uring and the new mount interface are neighbours.
      IF(BPF_JGE, IO_URING_SETUP, 0, 2), IF(BPF_JGT, FSPICK, 1, 0), REFUSE(EPERM),

      // Parts of the kernel that no solution needs.
      DENY(SYS_socket), DENY(SYS_bpf), DENY(SYS_perf_event_open), DENY(SYS_userfaultfd), DENY(SYS_keyctl),
      DENY(SYS_add_key), DENY(SYS_request_key), DENY(SYS_syslog), DENY(SYS_open_by_handle_at),
      DENY(SYS_init_module), DENY(SYS_finit_module), DENY(SYS_kexec_load), DENY(SYS_fanotify_init),

      // Ways to read, slow down or blind the supervisor.
      DENY(SYS_ptrace), DENY(SYS_process_vm_readv), DENY(SYS_process_vm_writev), DENY(PIDFD_GETFD),
      DENY(SYS_setpriority), DENY(SYS_sched_setscheduler), DENY(SYS_sched_setattr), DENY(SYS_ioprio_set),
      ONLY_ON_ITSELF(SYS_prlimit64), ONLY_ON_ITSELF(SYS_sched_setaffinity),

      // Memory that can stay allocated while it belongs to no process, where usage.c would not see it.
      DENY(SYS_memfd_create), DENY(MEMFD_SECRET), DENY(SYS_shmget), DENY(SYS_msgget), DENY(SYS_semget),
      DENY(SYS_mq_open), DENY(SYS_vmsplice),
      IF(BPF_JEQ, SYS_mmap, 0, 4), LOAD(args[3]), IF(BPF_JSET, MAP_SHARED, 0, 2), IF(BPF_JSET, MAP_ANONYMOUS, 0, 1),
      REFUSE(ENOMEM),

      ALLOW,
  };
  struct sock_fprog program = {sizeof rules / sizeof *rules, rules};
  if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0) fail("forbid new privileges");
  if (prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) != 0) fail("install the seccomp filter");
}

// What msaaref and its keeper process agree on.
#pragma once

#include <sys/wait.h>

namespace msaaref {

/// A socket that carries nothing. Each side learns of the other's end when it closes.
inline constexpr int kLifeline = 3;
/// msaaref's own standard error, on which the Wine scripts announce a long wait.
inline constexpr int kNotices = 4;

inline constexpr int kKilledBySignal = 128;

inline int shell_status(int wait_status) {
  return WIFSIGNALED(wait_status) ? kKilledBySignal + WTERMSIG(wait_status)
                                  : WEXITSTATUS(wait_status);
}

}  // namespace msaaref

#include "core/kernels/kernels.h"

#include <cstdlib>
#include <string>

#include "absl/strings/str_cat.h"
#include "core/kernels/versions.h"

namespace qip {
namespace {

const Kernels* Chosen() {
  const absl::string_view name =
      absl::NullSafeStringView(std::getenv("QIPCTL_KERNELS"));
  for (const Kernels* kernels : AvailableKernels()) {
    if (name.empty() || name == kernels->name) return kernels;
  }
  return nullptr;
}

}  // namespace

std::vector<const Kernels*> AvailableKernels() {
  std::vector<const Kernels*> available;
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
      __builtin_cpu_supports("bmi") && __builtin_cpu_supports("popcnt")) {
    if (__builtin_cpu_supports("avx512bw") &&
        __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512vl") &&
        __builtin_cpu_supports("avx512vbmi") &&
        __builtin_cpu_supports("avx512vbmi2")) {
      available.push_back(&kAvx512Kernels);
    }
    available.push_back(&kAvx2Kernels);
  }
#endif
  available.push_back(&kPortableKernels);
  return available;
}

const Kernels& ActiveKernels() {
  static const Kernels* const chosen = Chosen();
  return chosen != nullptr ? *chosen : kPortableKernels;
}

absl::Status CheckKernelChoice() {
  if (Chosen() != nullptr) return absl::OkStatus();
  std::string message = "on this processor QIPCTL_KERNELS must be one of:";
  for (const Kernels* kernels : AvailableKernels()) {
    absl::StrAppend(&message, " ", kernels->name);
  }
  return absl::InvalidArgumentError(message);
}

}  // namespace qip

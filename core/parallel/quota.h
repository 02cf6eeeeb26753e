// The share of the processor that control groups and other programs leave to
// this process.

#ifndef CORE_PARALLEL_QUOTA_H_
#define CORE_PARALLEL_QUOTA_H_

#include <string>

namespace qip {

// The least of `cores` and of the CPU quotas, rounded up to whole cores, of
// this process's cgroup and those above it, in version 1 or 2. What cannot be
// read is no quota. Tests give a `root` that stands in for "/".
int ApplyQuota(int cores, const std::string& root = "");

// How many of the machine's `cores` have nothing to run at this moment; all of
// them if the system does not tell.
int IdleCores(int cores, const std::string& root = "");

}  // namespace qip

#endif  // CORE_PARALLEL_QUOTA_H_

#include <unistd.h>

#include <atomic>
#include <filesystem>
#include <fstream>
#include <map>
#include <memory>
#include <mutex>
#include <numeric>
#include <set>
#include <string>
#include <thread>
#include <vector>

#include "core/parallel/quota.h"
#include "core/parallel/threads.h"
#include "core/parallel/turnstile.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

// No test here asks for more.
constexpr int kThreads = 4;

// Returns only if all the threads come.
void Meet(std::atomic<int>& present) {
  ++present;
  while (present < kThreads) std::this_thread::yield();
}

TEST(Threads, NestedWorkIsAllDoneWithinTheCap) {
  std::mutex mutex;
  std::set<pid_t> threads;
  std::atomic<int> outer = 0;
  std::atomic<int> done = 0;
  RunOnThreads(kThreads, [&] {
    while (outer++ < 200) {
      std::atomic<int> inner = 0;
      RunOnThreads(kThreads, [&] {
        while (inner++ < 10) ++done;
        const std::lock_guard lock(mutex);
        threads.insert(gettid());
      });
    }
  });
  EXPECT_EQ(done, 2000);
  EXPECT_LE(threads.size(), kThreads);
}

TEST(Threads, ThoseThatWaitJoinDeeperWork) {
  std::atomic<int> outer = 0;
  std::atomic<int> inner = 0;
  std::atomic<int> ticket = 0;
  Turnstile turnstile;
  RunOnThreads(kThreads, [&] {
    Meet(outer);
    const int job = ticket++;
    turnstile.Enter(job);
    if (job == 0) RunOnThreads(kThreads, [&] { Meet(inner); });
    turnstile.Leave();
  });
  EXPECT_EQ(inner, kThreads);
}

TEST(Threads, NobodyWaitsForHelpersThatAreStuckElsewhere) {
  const auto stuck = std::make_shared<std::atomic<int>>(0);
  {
    const Offer offer(kThreads - 1, [stuck] { Meet(*stuck); });
    while (*stuck < kThreads - 1) std::this_thread::yield();
  }
  int calls = 0;
  RunOnThreads(kThreads, [&] { ++calls; });
  EXPECT_EQ(calls, 1);
  Meet(*stuck);
}

TEST(Turnstile, KeepsTheOrder) {
  Turnstile turnstile;
  std::atomic<int> next = 0;
  std::vector<int> passed;
  RunOnThreads(kThreads, [&] {
    for (int job = next++; job < 300; job = next++) {
      turnstile.Enter(job);
      passed.push_back(job);
      turnstile.Leave();
    }
  });
  std::vector<int> expected(300);
  std::iota(expected.begin(), expected.end(), 0);
  EXPECT_EQ(passed, expected);
}

// What is left of 8 cores, given /proc/self/cgroup and /sys/fs/cgroup.
int CoresWith(const std::string& groups,
              std::map<std::string, std::string> files) {
  const std::filesystem::path root = testing::TempDir() + "root";
  std::filesystem::remove_all(root);
  files["../../../proc/self/cgroup"] = groups;
  for (const auto& [name, text] : files) {
    const auto path = (root / "sys/fs/cgroup" / name).lexically_normal();
    std::filesystem::create_directories(path.parent_path());
    std::ofstream(path) << text << "\n";
  }
  return ApplyQuota(8, root);
}

TEST(Quota, Version2TakesTheLeastOnThePath) {
  EXPECT_EQ(CoresWith("", {}), 8);
  EXPECT_EQ(CoresWith("", {{"cpu.max", "1000 100000"}}), 1);
  EXPECT_EQ(CoresWith("0::/", {{"cpu.max", "max 100000"}}), 8);
  EXPECT_EQ(CoresWith("0::/", {{"cpu.max", "900000 100000"}}), 8);
  EXPECT_EQ(CoresWith("0::/a/b:c/d", {{"a/cpu.max", "500000 100000"},
                                      {"a/b:c/cpu.max", "250000 100000"},
                                      {"a/b:c/d/cpu.max", "max 100000"},
                                      {"other/cpu.max", "1000 100000"}}),
            3);
}

TEST(Quota, Version1) {
  EXPECT_EQ(CoresWith("3:cpuset:/x\n2:cpu,cpuacct:/a/b\n0::/",
                      {{"cpu,cpuacct/a/cpu.cfs_quota_us", "100000"},
                       {"cpu,cpuacct/a/cpu.cfs_period_us", "50000"},
                       {"cpu,cpuacct/a/b/cpu.cfs_quota_us", "-1"},
                       {"cpu,cpuacct/a/b/cpu.cfs_period_us", "100000"}}),
            2);
}

TEST(Quota, AContainerThatSeesOnlyItsOwnPartOfTheTree) {
  for (const std::string below : {"", "/job"}) {
    EXPECT_EQ(CoresWith("1:cpuacct,cpu:/docker/1f0c" + below,
                        {{"cpu" + below + "/cpu.cfs_quota_us", "400000"},
                         {"cpu" + below + "/cpu.cfs_period_us", "100000"}}),
              4);
  }
}

TEST(Quota, IdleCoresAreThoseWithNothingToRun) {
  const std::string root = testing::TempDir() + "/load";
  EXPECT_EQ(IdleCores(4, root), 4);
  std::filesystem::create_directories(root + "/proc");
  std::ofstream(root + "/proc/loadavg") << "7.20 6.18 5.12 3/80 11206\n";
  EXPECT_EQ(IdleCores(4, root), 1);
  EXPECT_EQ(IdleCores(2, root), 0);
}

}  // namespace
}  // namespace qip

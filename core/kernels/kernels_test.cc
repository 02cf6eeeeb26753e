#include "core/kernels/kernels.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "gtest/gtest.h"

namespace qip {
namespace {

// An array with exactly the slack that kernels are promised, full of noise.
template <typename T>
class Padded {
 public:
  explicit Padded(size_t count)
      : all_(count + 2 * kPad, static_cast<T>(0x3737373737373737)) {}
  T* data() { return all_.data() + kPad; }

 private:
  static constexpr size_t kPad = kKernelSlack / sizeof(T);
  std::vector<T> all_;
};

class KernelsTest : public testing::TestWithParam<std::string> {
 protected:
  void SetUp() override {
    for (const Kernels* kernels : AvailableKernels()) {
      if (kernels->name == GetParam()) kernels_ = kernels;
    }
    if (kernels_ == nullptr) GTEST_SKIP() << "this processor cannot run them";
  }

  std::optional<Scanned> Scan(const std::string& text) {
    Padded<char> padded(text.size());
    std::ranges::copy(text, padded.data());
    Padded<uint64_t> values(text.size() / 2);
    Padded<uint8_t> starts(text.size() / 2);
    const auto scanned = kernels_->scan({padded.data(), text.size()},
                                        values.data(), starts.data());
    const size_t count = scanned ? scanned->numbers : 0;
    values_.assign(values.data(), values.data() + count);
    starts_.assign(starts.data(), starts.data() + count);
    return scanned;
  }

  // Has 1 to `digits` digits, and is often next to a power of ten.
  uint64_t RandomNumber(int digits) {
    uint64_t limit = 10;
    for (auto extra = random_() % digits; extra > 0; --extra) limit *= 10;
    return random_() % 4 == 0
               ? (limit / 10 - 1 + random_() % 2) * (1 + random_() % 9)
               : random_() % limit;
  }

  const Kernels* kernels_ = nullptr;
  std::mt19937_64 random_;
  std::vector<uint64_t> values_;
  std::vector<uint8_t> starts_;
};

TEST_P(KernelsTest, ScanReadsBackWhatWasWritten) {
  for (int round = 0; round < 400; ++round) {
    std::string text;
    std::vector<uint64_t> values;
    std::vector<uint8_t> starts;
    const size_t size =
        random_() % (round % 10 == 0 ? kMaxScanBytes - 100 : 300);
    do {
      for (auto left = 1 + random_() % 4, all = left; left > 0; --left) {
        values.push_back(RandomNumber(1 + round % 15));
        starts.push_back(left == all ? 1 : 0);
        constexpr const char* kBlanks[] = {" ", " ", " ", "\t", "   "};
        text += std::to_string(values.back());
        if (left > 1 || random_() % 8 == 0) text += kBlanks[random_() % 5];
      }
      text += random_() % 3 == 0 ? "\r\n" : "\n";
    } while (text.size() < size);
    const Scanned expected = {
        values.size(), static_cast<size_t>(std::ranges::count(text, '\n')),
        std::ranges::max(values)};
    ASSERT_TRUE(Scan(text) == expected) << text;
    ASSERT_EQ(values_, values);
    ASSERT_EQ(starts_, starts);
  }
}

TEST_P(KernelsTest, ScanTakesTheDensestText) {
  std::string text;
  while (text.size() < kMaxScanBytes) text += "7\n";
  EXPECT_TRUE(Scan(text) == (Scanned{kMaxScanBytes / 2, kMaxScanBytes / 2, 7}));
}

TEST_P(KernelsTest, ScanRefusesWhatIsNotPlainAtEveryOffset) {
  std::vector<std::string> flaws = {"\n\n1",
                                    "\n 1",
                                    "\r1",
                                    "\r\r\n1",
                                    " 1234567890123456",
                                    " 0000000000000001",
                                    " 18446744073709551617"};
  for (int byte = 0; byte < 256; ++byte) {
    if (std::string("0123456789 \t\r\n").find(static_cast<char>(byte)) ==
        std::string::npos) {
      flaws.emplace_back(1, static_cast<char>(byte));
    }
  }
  for (size_t offset = 0; offset < 140; ++offset) {
    const std::string start = "1" + std::string(offset, ' ');
    ASSERT_TRUE(Scan(start + "\n"));
    for (const std::string& flaw : flaws) {
      ASSERT_FALSE(Scan(start + flaw + "\n")) << offset << " " << flaw;
    }
  }
  EXPECT_FALSE(Scan(" 1\n"));
  EXPECT_FALSE(Scan("\n"));
}

TEST_P(KernelsTest, EvaluateIsExactUpToItsLimit) {
  for (int round = 0; round < 300; ++round) {
    const int width = 1 + round % 3;
    const size_t count = random_() % 40;
    std::vector<Plane<double>> planes(1 + random_() % 9);
    for (auto& [base, counts] : planes) {
      base = static_cast<double>(random_() % 3'000'000'000'000);
      for (double& c : counts)
        c = static_cast<double>(1500 - random_() % (round % 2 == 0 ? 3 : 1500));
    }
    Padded<uint64_t> weights(count * width);
    std::generate_n(weights.data(), count * width,
                    [&] { return 1'000'000'000'000 - RandomNumber(12); });
    Padded<int64_t> best(count);
    kernels_->evaluate(planes, width, weights.data(), count, best.data());
    for (size_t i = 0; i < count; ++i) {
      uint64_t expected = 0;
      for (const auto& [base, counts] : planes) {
        auto w = static_cast<uint64_t>(base);
        for (int j = 0; j < width; ++j)
          w += static_cast<uint64_t>(counts[j]) * weights.data()[i * width + j];
        expected = std::max(expected, w);
      }
      ASSERT_EQ(best.data()[i], expected);
    }
  }
}

TEST_P(KernelsTest, FormatWritesWhatToStringDoes) {
  for (int round = 0; round < 600; ++round) {
    const size_t count = random_() % 600;
    Padded<int64_t> numbers(count);
    std::string expected;
    for (size_t i = 0; i < count; ++i) {
      const uint64_t any = round % 7 == 0 ? INT64_MAX - random_() % 9
                                          : RandomNumber(1 + round % 18);
      // Next to a multiple of 10^7, where the vector versions split.
      numbers.data()[i] = static_cast<int64_t>(
          i % 3 == 0 && any > 10'000'000 ? any - any % 10'000'000 - i % 2
                                         : any);
      expected += std::to_string(numbers.data()[i]) + "\n";
    }
    Padded<char> out(count * kMaxFormattedBytes);
    ASSERT_EQ(std::string(out.data(), kernels_->format({numbers.data(), count},
                                                       out.data())),
              expected);
  }
}

INSTANTIATE_TEST_SUITE_P(All, KernelsTest,
                         testing::Values("portable", "avx2", "avx512"),
                         [](const auto& kernels) { return kernels.param; });

}  // namespace
}  // namespace qip

#include "core/read/tokenize.h"

#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "core/read/cursor.h"
#include "core/testing/small_cases.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

// Each token and each text, with its line.
std::vector<std::pair<int64_t, std::string>> Read(const std::string& text,
                                                  size_t offset,
                                                  const Kernels* kernels) {
  ChunkBuffers buffers(text.size() + offset);
  text.copy(buffers.text + offset, text.size());
  Tokenize({{buffers.text + offset, text.size()}, true}, buffers.tokens,
           kernels);
  std::vector<std::pair<int64_t, std::string>> seen;
  Cursor cursor;
  for (cursor.Start(buffers.tokens);;) {
    while (const TextLine* line = cursor.TakeText())
      seen.emplace_back(cursor.LineOf(*line), line->text);
    if (cursor.done()) return seen;
    const std::string token = buffers.tokens.Spell(cursor.Take());
    seen.emplace_back(cursor.line(), token);
  }
}

TEST(Tokenize, GivesEachTokenItsLine) {
  const std::vector<std::pair<int64_t, std::string>> expected = {
      {1, "Sample 1"}, {3, "7"},     {3, "8"}, {4, "-9"},
      {5, "10"},       {5, "# ten"}, {6, "11"}};
  EXPECT_EQ(Read("Sample 1\n\n +7\t08\r\n-9\r10 # ten\n11", 0, nullptr),
            expected);
}

TEST(Tokenize, EveryKernelAgreesWithTheSymbolReader) {
  std::mt19937_64 random;
  constexpr const char* kOddities[] = {"\n", "\r\n",     "\r",          " ",
                                       "\t", "\xC2\xA0", "x\n",         "-",
                                       "#",  "00000",    "\xEF\xBB\xBF"};
  for (int round = 0; round < 60; ++round) {
    std::string text = ToText(RandomInput(random, 1 + round, 12, 50));
    for (int oddities = round % 5; oddities > 0; --oddities) {
      const size_t at = random() % text.size();
      text.insert(at, kOddities[random() % std::size(kOddities)]);
    }
    const auto expected = Read(text, 0, nullptr);
    for (const Kernels* kernels : AvailableKernels()) {
      ASSERT_TRUE(Read(text, random() % 4096, kernels) == expected)
          << kernels->name << " " << round;
    }
  }
}

}  // namespace
}  // namespace qip

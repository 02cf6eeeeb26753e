#include "core/certificate/writer.h"

#include <charconv>
#include <cstddef>
#include <utility>

namespace qip {
namespace {

constexpr size_t kBufferBytes = size_t{256} << 10;
constexpr size_t kMostDigits = 20;

}  // namespace

CertificateWriter::CertificateWriter(
    std::function<void(absl::string_view)> emit)
    : emit_(std::move(emit)),
      buffer_(std::make_unique_for_overwrite<char[]>(kBufferBytes)) {}

template <typename... Numbers>
void CertificateWriter::WriteLine(Numbers... numbers) {
  if (used_ + sizeof...(numbers) * (kMostDigits + 1) > kBufferBytes) Flush();
  char* at = buffer_.get() + used_;
  ((at = std::to_chars(at, at + kMostDigits, numbers).ptr, *at++ = ' '), ...);
  at[-1] = '\n';
  used_ = at - buffer_.get();
}

void CertificateWriter::Write(int64_t number,
                              const Decomposition& decomposition) {
  const auto& [trades, rates, trade_of, flows] = decomposition;
  WriteLine(number, trades.size(), flows.size());
  for (const auto [supply, demand] : rates) WriteLine(supply, demand);
  for (const auto [low, high] : trade_of) WriteLine(low + 1, high + 1);
  for (const auto [p, q, amount] : flows) WriteLine(p + 1, q + 1, amount);
}

void CertificateWriter::Flush() {
  emit_({buffer_.get(), std::exchange(used_, 0)});
}

}  // namespace qip

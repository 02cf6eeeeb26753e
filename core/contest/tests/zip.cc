#include "core/contest/tests/zip.h"

#include <minizip/unzip.h>

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {
namespace {

struct CloseZip {
  void operator()(unzFile zip) const { unzClose(zip); }
};
using Zip = std::unique_ptr<void, CloseZip>;

struct Entry {
  unz64_file_pos position;
  unz_file_info64 about;
};

class EntrySource : public Source {
 public:
  // The entry is the open file of `zip`.
  EntrySource(std::string name, Zip zip, int64_t size)
      : Source(std::move(name)), zip_(std::move(zip)), size_(size) {}

  absl::StatusOr<Got> Read(char* buffer, size_t size) override {
    if (zip_ == nullptr) return Got{.end = true};
    const auto wanted = static_cast<int>(std::min<size_t>(size, size_ - done_));
    const bool whole = unzReadCurrentFile(zip_.get(), buffer, wanted) == wanted;
    done_ += wanted;
    const bool end = done_ == size_;
    // Closing compares the checksum.
    if (!whole || (end && unzCloseCurrentFile(zip_.get()) != UNZ_OK)) {
      return Error(name(), ": the zip is damaged here");
    }
    if (end) zip_.reset();
    return Got{static_cast<size_t>(wanted), end};
  }

  std::optional<int64_t> size() const override { return size_; }

 private:
  Zip zip_;
  int64_t size_;
  int64_t done_ = 0;
};

// Each reader has a handle of its own, so none disturbs another.
absl::StatusOr<std::unique_ptr<Source>> OpenEntry(const std::string& zip_path,
                                                  const Entry& entry,
                                                  const std::string& name) {
  constexpr int kEncrypted = 1;
  if ((entry.about.flag & kEncrypted) != 0) {
    return Error(name, ": is encrypted; unpack the zip first");
  }
  if (const auto method = entry.about.compression_method;
      method != 0 && method != Z_DEFLATED) {
    return Error(name, ": is packed by method ", method,
                 ", not by deflate; unpack the zip first");
  }
  Zip zip(unzOpen64(zip_path.c_str()));
  if (zip == nullptr ||
      unzGoToFilePos64(zip.get(), &entry.position) != UNZ_OK ||
      unzOpenCurrentFile(zip.get()) != UNZ_OK) {
    return Error(name, ": the zip is damaged here");
  }
  return std::make_unique<EntrySource>(name, std::move(zip),
                                       entry.about.uncompressed_size);
}

// The name as a plain relative path; empty for a folder.
std::string PlainPath(std::string name) {
  // Windows may part folders with backslashes. But in GBK, its encoding in
  // China, that byte may also be the second of a character.
  const bool is_utf8 = Printable(name) == name;
  for (size_t i = 0; i < name.size(); ++i) {
    if (name[i] == '\\') name[i] = '/';
    if (!is_utf8 && !absl::ascii_isascii(name[i])) ++i;
  }
  if (name.ends_with('/')) return "";
  const auto is_plain = [](absl::string_view part) {
    return !part.empty() && part != "." && part != "..";
  };
  return absl::StrJoin(absl::StrSplit(name, '/', is_plain), "/");
}

}  // namespace

absl::StatusOr<std::vector<TestFile>> ListZip(const std::string& path) {
  QIP_RETURN_IF_ERROR(OpenSource(path).status());  // minizip gives no reason.
  const std::string shown = Printable(path);
  const absl::Status damaged =
      Error(shown, ": the zip is damaged or cut short, or is no zip");
  const Zip zip(unzOpen64(path.c_str()));
  unz_global_info64 all;
  if (zip == nullptr || unzGetGlobalInfo64(zip.get(), &all) != UNZ_OK) {
    return damaged;
  }
  if (all.number_entry > kMaxZipEntries) {
    return Error(shown, ": the zip has ", all.number_entry,
                 " entries, and the limit is ", kMaxZipEntries,
                 "; unpack it first");
  }
  std::vector<TestFile> files;
  std::string stored(1 << 16, '\0');  // Holds the longest name.
  uint64_t room = kMaxZipBytes;
  for (uint64_t i = 0; i < all.number_entry; ++i) {
    Entry entry;
    if ((i > 0 && unzGoToNextFile(zip.get()) != UNZ_OK) ||
        unzGetFilePos64(zip.get(), &entry.position) != UNZ_OK ||
        unzGetCurrentFileInfo64(zip.get(), &entry.about, stored.data(),
                                stored.size(), nullptr, 0, nullptr,
                                0) != UNZ_OK) {
      return damaged;
    }
    if (entry.about.uncompressed_size > room) {
      return Error(shown, ": the zip unpacks to more than the limit of ",
                   kMaxZipBytes >> 20, " MB; unpack it first");
    }
    room -= entry.about.uncompressed_size;
    const std::string name = PlainPath(stored.c_str());
    if (name.empty()) continue;
    const std::string whole = absl::StrCat(path, "/", name);
    files.push_back({whole, path,
                     [=] { return OpenEntry(path, entry, Printable(whole)); }});
  }
  return files;
}

}  // namespace qip

#include "core/contest/tests/zip.h"

#include <minizip/unzip.h>
#include <zlib.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {
namespace {

// Stands for a size that is in the Zip64 field. minizip 1.1 overlooks that
// field, so we take the unpacked size from it, and check the checksum too.
constexpr uint64_t kInZip64 = 0xFFFF'FFFF;

struct CloseZip {
  void operator()(unzFile zip) const { unzClose(zip); }
};
using Zip = std::unique_ptr<void, CloseZip>;

struct Entry {
  std::string name;
  unz64_file_pos position;
  unz_file_info64 about;
};

class EntrySource : public Source {
 public:
  // The entry is the open file of `zip`.
  EntrySource(std::string name, Zip zip, const unz_file_info64& about)
      : Source(std::move(name)), zip_(std::move(zip)), about_(about) {}

  absl::StatusOr<Got> Read(char* buffer, size_t size) override {
    size = std::min<uint64_t>(size, about_.uncompressed_size - done_);
    const int got = unzReadCurrentFile(zip_.get(), buffer, size);
    done_ += size;
    const bool end = done_ == about_.uncompressed_size;
    if (std::cmp_equal(got, size)) {
      checksum_ = crc32(checksum_, reinterpret_cast<Bytef*>(buffer), got);
      if (!end || checksum_ == about_.crc) return Got{size, end};
    }
    return Error(name(), ": the zip is damaged here");
  }

  std::optional<int64_t> size() const override {
    return about_.uncompressed_size;
  }

 private:
  Zip zip_;
  unz_file_info64 about_;
  uint64_t done_ = 0;
  uint32_t checksum_ = 0;
};

// Each reader has a handle of its own, so none disturbs another.
absl::StatusOr<std::unique_ptr<Source>> OpenEntry(const std::string& path,
                                                  const Entry& entry) {
  constexpr int kEncrypted = 1;
  const std::string name = Printable(absl::StrCat(path, "/", entry.name));
  if ((entry.about.flag & kEncrypted) != 0) {
    return Error(name, ": is encrypted; unpack the zip first");
  }
  if (const auto method = entry.about.compression_method;
      method != 0 && method != Z_DEFLATED) {
    return Error(name, ": is packed by method ", method,
                 ", not by deflate; unpack the zip first");
  }
  if (entry.about.compressed_size == kInZip64) {
    return Error(name, ": is packed as a file past 4 GB; unpack the zip first");
  }
  Zip zip(unzOpen64(path.c_str()));
  if (zip == nullptr ||
      unzGoToFilePos64(zip.get(), &entry.position) != UNZ_OK ||
      unzOpenCurrentFile(zip.get()) != UNZ_OK) {
    return Error(name, ": the zip is damaged here");
  }
  return std::make_unique<EntrySource>(name, std::move(zip), entry.about);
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

uint64_t LittleEndian(absl::string_view bytes) {
  uint64_t number = 0;
  for (size_t i = bytes.size(); i-- > 0;) {
    number = number << 8 | static_cast<uint8_t>(bytes[i]);
  }
  return number;
}

// `fields` is a run of: two bytes of kind, two of length, and the data.
std::optional<uint64_t> Zip64Size(absl::string_view fields) {
  while (fields.size() >= 12) {
    if (LittleEndian(fields.substr(0, 2)) == 1) {
      return LittleEndian(fields.substr(4, 8));
    }
    fields = absl::ClippedSubstr(fields, 4 + LittleEndian(fields.substr(2, 2)));
  }
  return std::nullopt;
}

// The entry at which `zip` stands, unless the directory is damaged.
std::optional<Entry> CurrentEntry(unzFile zip) {
  Entry entry;
  unz_file_info64& about = entry.about;
  if (unzGetFilePos64(zip, &entry.position) != UNZ_OK ||
      unzGetCurrentFileInfo64(zip, &about, nullptr, 0, nullptr, 0, nullptr,
                              0) != UNZ_OK) {
    return std::nullopt;
  }
  std::string name(about.size_filename, '\0');
  std::string fields(about.size_file_extra, '\0');
  if (unzGetCurrentFileInfo64(zip, nullptr, name.data(), name.size(),
                              fields.data(), fields.size(), nullptr,
                              0) != UNZ_OK) {
    return std::nullopt;
  }
  entry.name = PlainPath(name.substr(0, name.find('\0')));
  if (about.uncompressed_size == kInZip64) {
    about.uncompressed_size = Zip64Size(fields).value_or(kInZip64);
  }
  return entry;
}

}  // namespace

absl::StatusOr<std::vector<TestFile>> ListZip(const std::string& path) {
  QIP_RETURN_IF_ERROR(OpenSource(path).status());  // minizip gives no reason.
  const std::string shown = Printable(path);
  const Zip zip(unzOpen64(path.c_str()));
  unz_global_info64 all;
  if (zip == nullptr || unzGetGlobalInfo64(zip.get(), &all) != UNZ_OK) {
    return Error(shown, ": the zip is cut short or empty, or is no zip");
  }
  if (all.number_entry > kMaxZipEntries) {
    return Error(shown, ": the zip has ", all.number_entry,
                 " entries, and the limit is ", kMaxZipEntries,
                 "; unpack it first");
  }
  std::vector<TestFile> files;
  uint64_t room = kMaxZipBytes;
  for (uint64_t i = 0; i < all.number_entry; ++i) {
    const bool moved = i == 0 || unzGoToNextFile(zip.get()) == UNZ_OK;
    const auto entry = moved ? CurrentEntry(zip.get()) : std::nullopt;
    if (!entry) return Error(shown, ": the zip's directory is damaged");
    if (entry->about.uncompressed_size > room) {
      return Error(shown, ": the zip unpacks to more than the limit of ",
                   kMaxZipBytes >> 20, " MB; unpack it first");
    }
    room -= entry->about.uncompressed_size;
    if (entry->name.empty()) continue;
    files.push_back(
        {absl::StrCat(path, "/", entry->name), path,
         [path, entry = *entry] { return OpenEntry(path, entry); }});
  }
  return files;
}

}  // namespace qip

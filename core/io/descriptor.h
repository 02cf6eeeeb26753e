// An open file, closed when its owner goes.

#ifndef CORE_IO_DESCRIPTOR_H_
#define CORE_IO_DESCRIPTOR_H_

#include <fcntl.h>
#include <unistd.h>

#include <utility>

namespace qip {

class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept
      : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() { Close(); }

  int get() const { return number_; }
  bool valid() const { return number_ >= 0; }

  // Returns false, with errno set, if the file reports a late write error.
  bool Close() { return !valid() || close(std::exchange(number_, -1)) == 0; }

 private:
  int number_;
};

// A descriptor of our own for what `number` is open on.
inline Descriptor Duplicate(int number) {
  return Descriptor(fcntl(number, F_DUPFD_CLOEXEC, 3));
}

}  // namespace qip

#endif  // CORE_IO_DESCRIPTOR_H_

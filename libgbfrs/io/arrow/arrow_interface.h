// The three structs of Apache Arrow's C data and stream interfaces. Their layout is fixed by the
// specification, which asks each user to declare them.
#pragma once

#include <cstdint>

struct ArrowSchema {
  const char* format;
  const char* name;
  const char* metadata;
  std::int64_t flags;
  std::int64_t n_children;
  ArrowSchema** children;
  ArrowSchema* dictionary;
  void (*release)(ArrowSchema*);
  void* private_data;
};

struct ArrowArray {
  std::int64_t length;
  std::int64_t null_count;
  std::int64_t offset;
  std::int64_t n_buffers;
  std::int64_t n_children;
  const void** buffers;
  ArrowArray** children;
  ArrowArray* dictionary;
  void (*release)(ArrowArray*);
  void* private_data;
};

struct ArrowArrayStream {
  int (*get_schema)(ArrowArrayStream*, ArrowSchema*);
  int (*get_next)(ArrowArrayStream*, ArrowArray*);
  const char* (*get_last_error)(ArrowArrayStream*);
  void (*release)(ArrowArrayStream*);
  void* private_data;
};

namespace gbfrs {

/// Owns one of those structs, and releases it once.
template <class Struct>
class ArrowOwner {
 public:
  ArrowOwner() = default;
  /// Moves from `source`, which is marked as released. Null gives an empty owner.
  explicit ArrowOwner(Struct* source) {
    if (source == nullptr) return;
    own_ = *source;
    source->release = nullptr;
  }
  ~ArrowOwner() { reset(); }
  ArrowOwner(const ArrowOwner&) = delete;
  ArrowOwner& operator=(const ArrowOwner&) = delete;

  void reset() {
    if (own_.release != nullptr) own_.release(&own_);
    own_ = {};
  }
  Struct* get() { return &own_; }
  Struct* operator->() { return &own_; }

 private:
  Struct own_{};
};

}  // namespace gbfrs

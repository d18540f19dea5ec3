// A small producer of Arrow streams, which counts what it has handed out and got back.
#pragma once

#include <cstring>
#include <memory>
#include <string>
#include <vector>

#include "../../libgbfrs/io/arrow/arrow_interface.h"

namespace support {

template <class T>
std::string buffer_of(const std::vector<T>& items) {
  return {reinterpret_cast<const char*>(items.data()), items.size() * sizeof(T)};
}

struct ArrowField {
  std::string name;
  std::string format;
  std::vector<std::string> buffers;  // an empty one is NULL
  int64_t length;
  int64_t offset = 0;
  std::shared_ptr<ArrowField> dictionary = nullptr;
  int64_t flags = 0;
  std::vector<ArrowField> children = {};

  void describe() {
    pointers.clear();
    for (const std::string& buffer : buffers)
      pointers.push_back(buffer.empty() ? nullptr : buffer.data());
    schema = {format.c_str(), name.c_str(), nullptr, flags, 0, nullptr, nullptr, nullptr, nullptr};
    array = {length,  -1,
             offset,  static_cast<int64_t>(pointers.size()),
             0,       pointers.data(),
             nullptr, nullptr,
             nullptr, nullptr};
    child_schemas.clear();
    child_arrays.clear();
    for (ArrowField& child : children) {
      child.describe();
      child_schemas.push_back(&child.schema);
      child_arrays.push_back(&child.array);
    }
    schema.n_children = array.n_children = static_cast<int64_t>(children.size());
    schema.children = child_schemas.data();
    array.children = child_arrays.data();
    if (dictionary == nullptr) return;
    dictionary->describe();
    schema.dictionary = &dictionary->schema;
    array.dictionary = &dictionary->array;
  }

  std::vector<const void*> pointers = {};
  std::vector<ArrowSchema*> child_schemas = {};
  std::vector<ArrowArray*> child_arrays = {};
  ArrowSchema schema = {};
  ArrowArray array = {};
};

/// Its record batches are slices of the fields, `batch_rows` long. Making a stream allocates
/// nothing.
class ArrowProducer {
 public:
  ArrowProducer(std::vector<ArrowField> fields, int64_t batch_rows)
      : fields_(std::move(fields)), batch_rows_(batch_rows) {
    for (ArrowField& field : fields_) {
      field.describe();
      schemas_.push_back(&field.schema);
      arrays_.push_back(&field.array);
    }
  }

  ArrowArrayStream* stream() {
    next_ = 0;
    ++unreleased;
    stream_ = {get_schema, get_next, [](ArrowArrayStream*) { return "disk on fire"; },
               release<ArrowArrayStream>, this};
    return &stream_;
  }

  int unreleased = 0;
  int64_t failing_row = -1;
  const char* metadata = nullptr;
  const void* valid_rows = nullptr;  // a bitmap, whose nulls the batches do not count
  /// For the second record batch on, the first field's dictionary.
  ArrowField* later_dictionary = nullptr;

 private:
  template <class Struct>
  static void release(Struct* released) {
    --static_cast<ArrowProducer*>(released->private_data)->unreleased;
    released->release = nullptr;
  }

  static int get_schema(ArrowArrayStream* stream, ArrowSchema* out) {
    auto& self = *static_cast<ArrowProducer*>(stream->private_data);
    ++self.unreleased;
    *out = {"+s",
            "",
            self.metadata,
            0,
            static_cast<int64_t>(self.fields_.size()),
            self.schemas_.data(),
            nullptr,
            release<ArrowSchema>,
            &self};
    return 0;
  }

  static int get_next(ArrowArrayStream* stream, ArrowArray* out) {
    auto& self = *static_cast<ArrowProducer*>(stream->private_data);
    if (self.next_ == self.failing_row) return 5;
    const int64_t rows = std::min(self.batch_rows_, self.fields_[0].length - self.next_);
    out->release = nullptr;
    if (rows == 0) return 0;
    ++self.unreleased;
    if (self.later_dictionary != nullptr && self.next_ > 0) {
      self.later_dictionary->describe();
      self.arrays_[0]->dictionary = &self.later_dictionary->array;
    }
    *out = {rows,
            -1,
            self.next_,
            1,
            static_cast<int64_t>(self.fields_.size()),
            &self.valid_rows,
            self.arrays_.data(),
            nullptr,
            release<ArrowArray>,
            &self};
    self.next_ += rows;
    return 0;
  }

  std::vector<ArrowField> fields_;
  std::vector<ArrowSchema*> schemas_;
  std::vector<ArrowArray*> arrays_;
  int64_t batch_rows_;
  int64_t next_ = 0;
  ArrowArrayStream stream_ = {};
};

template <class T>
ArrowField arrow_field(const std::string& name, const std::string& format,
                       const std::vector<T>& values) {
  return {name, format, {"", buffer_of(values)}, static_cast<int64_t>(values.size())};
}

}  // namespace support

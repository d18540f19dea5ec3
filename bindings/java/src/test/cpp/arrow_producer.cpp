// A stream of Arrow's C interface for ArrowTest: columns of doubles, in one batch. The three
// structs are laid out as Arrow's specification gives them.
#include <jni.h>

#include <cstdint>
#include <string>
#include <vector>

namespace {

struct Schema {
  const char* format;
  const char* name;
  const char* metadata;
  int64_t flags;
  int64_t child_count;
  Schema** children;
  Schema* dictionary;
  void (*release)(Schema*);
  void* owner;
};

struct Array {
  int64_t length;
  int64_t null_count;
  int64_t offset;
  int64_t buffer_count;
  int64_t child_count;
  const void** buffers;
  Array** children;
  Array* dictionary;
  void (*release)(Array*);
  void* owner;
};

struct Stream {
  int (*get_schema)(Stream*, Schema*);
  int (*get_next)(Stream*, Array*);
  const char* (*get_last_error)(Stream*);
  void (*release)(Stream*);
  void* owner;
};

struct Column {
  std::string name;
  std::vector<double> values;
  const void* buffers[2];
  Schema schema;
  Array array;
};

/// The one stream there is at a time. Nothing in it needs freeing before the next replaces it.
struct Producer {
  std::vector<Column> columns;
  std::vector<Schema*> schemas;
  std::vector<Array*> arrays;
  const void* no_nulls;
  bool sent;
  int releases;
  Stream stream;
} producer;

template <class T>
void release(T* item) {
  item->release = nullptr;
}

int get_schema(Stream* /*stream*/, Schema* out) {
  const auto count = static_cast<int64_t>(producer.columns.size());
  *out = {"+s", "", nullptr, 0, count, producer.schemas.data(), nullptr, release, nullptr};
  return 0;
}

int get_next(Stream* /*stream*/, Array* out) {
  const int64_t rows = producer.arrays[0]->length;
  const auto count = static_cast<int64_t>(producer.columns.size());
  *out = {rows, 0, 0, 1, count, &producer.no_nulls, producer.arrays.data(), {}, release, {}};
  if (producer.sent) release(out);
  producer.sent = true;
  return 0;
}

const char* get_last_error(Stream* /*stream*/) { return nullptr; }

void release_stream(Stream* stream) {
  ++producer.releases;
  release(stream);
}

}  // namespace

/// The columns are named x1, x2 and so on.
extern "C" JNIEXPORT jlong Java_org_gbfrs_ArrowTest_streamOf(JNIEnv* env, jclass /*test*/,
                                                             jobjectArray columns) {
  producer = {};
  producer.columns.resize(env->GetArrayLength(columns));
  jsize index = 0;
  for (Column& column : producer.columns) {
    auto* values = static_cast<jdoubleArray>(env->GetObjectArrayElement(columns, index++));
    const jsize rows = env->GetArrayLength(values);
    column.name = "x" + std::to_string(index);
    column.values.resize(rows);
    env->GetDoubleArrayRegion(values, 0, rows, column.values.data());
    if (env->ExceptionCheck() == JNI_TRUE) return 0;
    column.buffers[1] = column.values.data();
    column.schema = {"g", column.name.c_str(), nullptr, 0, 0, nullptr, nullptr, release, nullptr};
    column.array = {rows, 0, 0, 2, 0, column.buffers, nullptr, nullptr, release, nullptr};
    producer.schemas.push_back(&column.schema);
    producer.arrays.push_back(&column.array);
  }
  producer.stream = {get_schema, get_next, get_last_error, release_stream, nullptr};
  return reinterpret_cast<jlong>(&producer.stream);
}

extern "C" JNIEXPORT jint Java_org_gbfrs_ArrowTest_releases(JNIEnv* /*env*/, jclass /*test*/) {
  return producer.releases;
}

// What the typemaps of java.i call. No array is ever held critically: that would stall the garbage
// collector, and with it every other thread, for the length of a call.
#pragma once

#include <jni.h>

#include <cstdint>
#include <cstring>
#include <new>
#include <string>
#include <type_traits>
#include <vector>

namespace gbfrs_jni {

static_assert(sizeof(void*) == sizeof(jlong), "handles cross as elements of a long[]");

template <class T>
T* pointer(jlong address) {
  return reinterpret_cast<T*>(address);  // NOLINT(performance-no-int-to-ptr)
}

/// Leaves a Java exception pending, if none is yet, and returns false.
inline bool out_of_memory(JNIEnv* env) {
  if (env->ExceptionCheck() == JNI_FALSE) {
    jclass type = env->FindClass("org/gbfrs/GbfrsMemoryException");
    if (type != nullptr) env->ThrowNew(type, "out of memory while passing an argument to gbfrs");
  }
  return false;
}

/// The elements of a Java array, which may be null, for the length of one call.
template <class Array, class Element>
class Elements {
 public:
  Elements() = default;
  Elements(const Elements&) = delete;
  Elements& operator=(const Elements&) = delete;

  ~Elements() {
    if (first_ == nullptr) return;
    if constexpr (std::is_same_v<Element, jbyte>) {
      env_->ReleaseByteArrayElements(array_, first_, mode_);
    } else if constexpr (std::is_same_v<Element, jint>) {
      env_->ReleaseIntArrayElements(array_, first_, mode_);
    } else if constexpr (std::is_same_v<Element, jlong>) {
      env_->ReleaseLongArrayElements(array_, first_, mode_);
    } else {
      env_->ReleaseDoubleArrayElements(array_, first_, mode_);
    }
  }

  /// False if a Java exception is now pending.
  bool take(JNIEnv* env, Array array, jint mode) {
    if (array == nullptr) return true;
    env_ = env;
    array_ = array;
    mode_ = mode;
    if constexpr (std::is_same_v<Element, jbyte>) {
      first_ = env->GetByteArrayElements(array, nullptr);
    } else if constexpr (std::is_same_v<Element, jint>) {
      first_ = env->GetIntArrayElements(array, nullptr);
    } else if constexpr (std::is_same_v<Element, jlong>) {
      first_ = env->GetLongArrayElements(array, nullptr);
    } else {
      first_ = env->GetDoubleArrayElements(array, nullptr);
    }
    return first_ != nullptr || out_of_memory(env);
  }

  template <class T>
  T* as() const {
    static_assert(sizeof(T) == sizeof(Element));  // NOLINT(bugprone-sizeof-expression)
    return reinterpret_cast<T*>(first_);
  }

 private:
  JNIEnv* env_ = nullptr;
  Array array_ = nullptr;
  Element* first_ = nullptr;
  jint mode_ = 0;
};

/// A byte[][] of texts that each end in NUL, as C strings. A null item stays null.
class Texts {
 public:
  /// False if a Java exception is now pending.
  bool take(JNIEnv* env, jobjectArray items) {
    try {
      const jsize count = env->GetArrayLength(items);
      copies_.resize(count);
      texts_.resize(count);
      for (jsize i = 0; i < count; ++i) {
        auto* item = static_cast<jbyteArray>(env->GetObjectArrayElement(items, i));
        if (item == nullptr) continue;
        const jsize size = env->GetArrayLength(item);
        copies_[i].resize(size);
        env->GetByteArrayRegion(item, 0, size, reinterpret_cast<jbyte*>(copies_[i].data()));
        env->DeleteLocalRef(item);
        texts_[i] = copies_[i].c_str();
      }
      return true;
    } catch (const std::bad_alloc&) {
      return out_of_memory(env);
    }
  }

  const char* const* data() const { return texts_.data(); }
  std::int64_t size() const { return static_cast<std::int64_t>(texts_.size()); }

 private:
  std::vector<std::string> copies_;
  std::vector<const char*> texts_;
};

/// Null if a Java exception is now pending.
inline jbyteArray bytes_of(JNIEnv* env, const char* text) {
  const auto size = static_cast<jsize>(std::strlen(text));
  jbyteArray bytes = env->NewByteArray(size);
  if (bytes != nullptr) {
    env->SetByteArrayRegion(bytes, 0, size, reinterpret_cast<const jbyte*>(text));
  }
  return bytes;
}

/// Passes progress on to an org.gbfrs.Call.
struct Listener {
  JavaVM* machine;
  jobject call;
  jmethodID should_stop;

  static int on_progress(const char* stage, double fraction, void* user_data) {
    const auto& self = *static_cast<const Listener*>(user_data);
    JNIEnv* env = nullptr;
    self.machine->GetEnv(reinterpret_cast<void**>(&env), JNI_VERSION_1_8);
    if (env == nullptr || env->ExceptionCheck() == JNI_TRUE) return 1;
    jbyteArray bytes = bytes_of(env, stage);
    if (bytes == nullptr) return 1;
    const jboolean stop = env->CallBooleanMethod(self.call, self.should_stop, bytes, fraction);
    const jboolean thrown = env->ExceptionCheck();
    env->DeleteLocalRef(bytes);
    return stop == JNI_TRUE || thrown == JNI_TRUE ? 1 : 0;
  }
};

/// 0 if there is no memory for it.
inline jlong create_listener(JNIEnv* env, jobject call) {
  Listener listener{};
  listener.should_stop = env->GetMethodID(env->GetObjectClass(call), "shouldStop", "([BD)Z");
  if (listener.should_stop == nullptr) return 0;
  env->GetJavaVM(&listener.machine);
  listener.call = env->NewGlobalRef(call);
  if (listener.call == nullptr) return 0;
  auto* kept = new (std::nothrow) Listener(listener);
  if (kept == nullptr) env->DeleteGlobalRef(listener.call);
  return reinterpret_cast<jlong>(kept);
}

inline void free_listener(JNIEnv* env, jlong listener) {
  if (listener == 0) return;
  env->DeleteGlobalRef(pointer<Listener>(listener)->call);
  delete pointer<Listener>(listener);
}

inline jobject buffer_at(JNIEnv* env, jlong address, jint bytes) {
  return env->NewDirectByteBuffer(pointer<void>(address), bytes);
}

/// Where a direct buffer's element 0 lies, or 0.
inline jlong address_of(JNIEnv* env, jobject buffer) {
  return reinterpret_cast<jlong>(env->GetDirectBufferAddress(buffer));
}

}  // namespace gbfrs_jni

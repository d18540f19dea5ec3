/* Java's typemaps. All that is generated is private to the package org.gbfrs.
 *
 * Handles and cells cross as addresses, text as UTF-8 bytes (JNI's own strings are not UTF-8), and
 * an output as an array that the call fills. */

%{
#include "jni_support.h"
%}

/* SWIG takes int64_t for long long and casts pointers to that, which it is not on Linux. */
#define int64_t jlong

%include <enumtypeunsafe.swg>
%javaconst(1);
%pragma(java) jniclassclassmodifiers="final class"
%pragma(java) moduleclassmodifiers="final class"
%typemap(javaclassmodifiers) enum SWIGTYPE "final class"

%define CROSSES_AS(TYPE, JNI_TYPE, JAVA_TYPE)
%typemap(jni) TYPE "JNI_TYPE"
%typemap(jtype) TYPE "JAVA_TYPE"
%typemap(jstype) TYPE "JAVA_TYPE"
%typemap(javain) TYPE "$javainput"
%enddef

%define ADDRESS(TYPE)
CROSSES_AS(TYPE, jlong, long)
%typemap(in) TYPE "$1 = gbfrs_jni::pointer<$*1_ltype>($input);"
%enddef

/* MODE says whether the elements are written back: 0 if they are, JNI_ABORT if not. */
%define ARRAY(TYPE, ELEMENT, MODE)
CROSSES_AS(TYPE, j##ELEMENT##Array, ELEMENT[])
%typemap(in) TYPE (gbfrs_jni::Elements<j##ELEMENT##Array, j##ELEMENT> elements) %{
  if (!elements.take(jenv, $input, MODE)) return $null;
  $1 = elements.as<$*1_ltype>();
%}
%typemap(freearg) TYPE ""
%enddef

%define HANDLE(TYPE)
ADDRESS(TYPE*)
ARRAY(TYPE**, long, 0)
%enddef

HANDLE(gbfrs_options)
HANDLE(gbfrs_dataset)
HANDLE(gbfrs_balls)
HANDLE(gbfrs_selection)
HANDLE(gbfrs_suspects)
HANDLE(gbfrs_evaluation)
HANDLE(gbfrs_summary)
HANDLE(gbfrs_scorer)
HANDLE(gbfrs_model)

ADDRESS(const double*)
ADDRESS(const float*)
ADDRESS(const int32_t* indices)
ADDRESS(ArrowArrayStream*)

ARRAY(const uint8_t*, byte, JNI_ABORT)
ARRAY(const int32_t*, int, JNI_ABORT)
ARRAY(const int64_t*, long, JNI_ABORT)
ARRAY(char* out, byte, 0)
ARRAY(uint8_t* out, byte, 0)
ARRAY(int64_t*, long, 0)
ARRAY(double*, double, 0)
ARRAY(gbfrs_feature_type*, int, 0)

ARRAY(const char*, byte, JNI_ABORT)
%typemap(jstype) const char* "String"
%typemap(javain) const char* "Utf8.terminated($javainput)"
%typemap(out) const char* "$result = gbfrs_jni::bytes_of(jenv, $1);"

%typemap(jni) (const char* const* texts, int64_t count) "jobjectArray"
%typemap(jtype) (const char* const* texts, int64_t count) "byte[][]"
%typemap(jstype) (const char* const* texts, int64_t count) "String[]"
%typemap(javain) (const char* const* texts, int64_t count) "Utf8.terminated($javainput)"
%typemap(in) (const char* const* texts, int64_t count) (gbfrs_jni::Texts texts) %{
  if (!texts.take(jenv, $input)) return $null;
  $1 = const_cast<$1_ltype>(texts.data());
  $2 = texts.size();
%}

/* The address of a gbfrs_jni::Listener stands for the callback and its data. */
%typemap(jni) (gbfrs_progress_callback callback, void* user_data) "jlong"
%typemap(jtype) (gbfrs_progress_callback callback, void* user_data) "long"
%typemap(jstype) (gbfrs_progress_callback callback, void* user_data) "long"
%typemap(javain) (gbfrs_progress_callback callback, void* user_data) "$javainput"
%typemap(in) (gbfrs_progress_callback callback, void* user_data) %{
  $1 = $input == 0 ? nullptr : gbfrs_jni::Listener::on_progress;
  $2 = gbfrs_jni::pointer<void>($input);
%}

/* The library loads at the first call, not in a static initializer, so that a failure to load is
 * explained each time and does not turn into a NoClassDefFoundError. */
%typemap(javaout) gbfrs_status, jlong {
    NativeLibrary.require();
    return $jnicall;
  }
%typemap(javaout) const char* {
    NativeLibrary.require();
    return Utf8.decode($jnicall);
  }

/* What the Java side needs beside gbfrs.h. */
%typemap(in, numinputs=0) JNIEnv* "$1 = jenv;"

namespace gbfrs_jni {
jobject buffer_at(JNIEnv* env, jlong address, jint bytes);
jlong address_of(JNIEnv* env, jobject buffer);
jlong create_listener(JNIEnv* env, jobject call);
void free_listener(JNIEnv* env, jlong listener);
}

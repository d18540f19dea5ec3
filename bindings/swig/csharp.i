/* Typemaps for C#. Handles are SafeHandles, text crosses as UTF-8, input values are pointers that
 * the caller pins, and a failed status is thrown at once, on the thread that holds its message.
 * The types that they name are in bindings/csharp/Gbfrs/Interop. */

/* SWIG would cast pointers to int64_t to long long, which it is not on Linux. It leaves alone a
 * name that it cannot resolve. */
%{
typedef int64_t exact_int64;
%}
#define int64_t exact_int64
%apply long long { exact_int64 };

%pragma(csharp) moduleclassmodifiers = "internal static unsafe class"
%pragma(csharp) imclassclassmodifiers = "internal unsafe class"
%typemap(csclassmodifiers) enum SWIGTYPE "internal enum"

/* A pointer parameter: its type for callers, its type in the P/Invoke declaration, and the
 * expression that leads from the one to the other. */
%define %pointer(PATTERN, CSTYPE, IMTYPE, CSIN)
%typemap(ctype) PATTERN "void *"
%typemap(in) PATTERN %{ $1 = ($1_ltype)$input; %}
%typemap(cstype) PATTERN CSTYPE
%typemap(imtype) PATTERN IMTYPE
%typemap(csin) PATTERN CSIN
%enddef

%define %plain(PATTERN, TYPE)
%pointer(PATTERN, #TYPE, #TYPE, "$csinput")
%enddef

%define %result(PATTERN, TYPE)
%pointer(PATTERN, "out TYPE", "out TYPE", "out $csinput")
%enddef

%define %buffer(PATTERN, TYPE)
%plain(PATTERN, TYPE)
%typemap(imtype, inattributes = "[global::System.Runtime.InteropServices.Out]") PATTERN #TYPE
%enddef

%define %handle(CTYPE, TYPE)
%plain(CTYPE*, TYPE)
%result(CTYPE**, TYPE)
%enddef

%handle(gbfrs_options, OptionsHandle)
%handle(gbfrs_dataset, DatasetHandle)
%handle(gbfrs_balls, BallsHandle)
%handle(gbfrs_selection, SelectionHandle)
%handle(gbfrs_suspects, SuspectsHandle)
%handle(gbfrs_evaluation, EvaluationHandle)
%handle(gbfrs_summary, SummaryHandle)
%handle(gbfrs_scorer, ScorerHandle)
%handle(gbfrs_model, ModelHandle)

/* A SafeHandle is closed by the time that it is released, so _free takes the bare pointer. */
%define %release(NAME)
%plain(gbfrs_##NAME* released, nint)
void gbfrs_##NAME##_free(gbfrs_##NAME* released);
%ignore gbfrs_##NAME##_free;
%enddef

%release(options)
%release(dataset)
%release(balls)
%release(selection)
%release(suspects)
%release(evaluation)
%release(summary)
%release(scorer)
%release(model)

%plain(const double* values, double*)
%plain(const float* values, float*)
%plain(const int32_t* codes, int*)
%plain(const int32_t* indices, int*)
%plain(const int64_t* starts, long[])
%plain(const uint8_t* bytes, byte*)
%plain(ArrowArrayStream*, nint)
%plain(const int64_t* features, long[])
%plain(const char* const* texts, nint[])
%plain(gbfrs_progress_callback, ProgressCallback)
%plain(void* user_data, nint)

%buffer(char* out, byte[])
%buffer(uint8_t* out, byte[])
%buffer(double* out, double[])
%buffer(int64_t* out, long[])
%result(int64_t* length, long)
%result(int64_t* value, long)
%result(double* value, double)
%result(gbfrs_feature_type* type, gbfrs_feature_type)

%pointer(const char*, "string", "byte[]", "Utf8.Encode($csinput, nameof($csinput))")
%typemap(ctype, out = "const char *") const char* "void *"
%typemap(imtype, out = "nint") const char* "byte[]"
%typemap(out) const char* %{ $result = $1; %}
%typemap(csout) const char* {
    NativeLoader.Require();
    return Utf8.Decode($imcall);
  }

%typemap(cstype) gbfrs_status "void"
%typemap(csout) gbfrs_status {
    NativeLoader.Require();
    Status.Check((gbfrs_status)$imcall);
  }

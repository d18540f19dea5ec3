/* The one interface from which the low layers of R, Java and C# are generated. */
%module GbfrsNative

%{
#include <gbfrs.h>
%}

%include <stdint.i>
%apply long long { int64_t };

#if defined(SWIGR)
%include "r.i"
#elif defined(SWIGJAVA)
%include "java.i"
#elif defined(SWIGCSHARP)
%include "csharp.i"
#endif

#ifndef SWIGR
%{
#include "cell_memory.h"
%}
%include "cell_memory.h"
#endif

%include "gbfrs.h"

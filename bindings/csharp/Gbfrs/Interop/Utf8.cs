using System.Runtime.InteropServices;
using System.Text;

namespace Gbfrs.Interop;

internal static class Utf8
{
    private static readonly UTF8Encoding s_strict = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    /// <summary>The text with a closing NUL. Text that C would cut short or mangle is refused.</summary>
    public static byte[] Encode(string text, string name)
    {
        if (Guard.NotNull(text, name).Contains('\0'))
        {
            throw new ArgumentException($"The text \"{text.Replace("\0", "\\0")}\" holds a NUL character.", name);
        }

        var bytes = new byte[s_strict.GetByteCount(text) + 1];
        s_strict.GetBytes(text, 0, text.Length, bytes, 0);
        return bytes;
    }

    public static unsafe string Decode(nint text)
    {
        int length = 0;
        while (((byte*)text)[length] != 0)
        {
            length++;
        }

        return Encoding.UTF8.GetString((byte*)text, length);
    }

    /// <summary>Calls <paramref name="use"/> with the texts as C strings; null stays NULL.</summary>
    public static void WithArray(IEnumerable<string?> texts, string name, Action<nint[], long> use)
    {
        var distinct = new Dictionary<string, nint>(StringComparer.Ordinal);
        try
        {
            nint[] pointers = [.. Guard.NotNull(texts, name).Select(text => text is null ? 0 : Intern(text))];
            use(pointers, pointers.Length);
        }
        finally
        {
            foreach (nint pointer in distinct.Values)
            {
                Marshal.FreeHGlobal(pointer);
            }
        }

        nint Intern(string text)
        {
            if (!distinct.TryGetValue(text, out nint pointer))
            {
                byte[] bytes = Encode(text, name);
                distinct[text] = pointer = Marshal.AllocHGlobal(bytes.Length);
                Marshal.Copy(bytes, 0, pointer, bytes.Length);
            }

            return pointer;
        }
    }
}

using System.ComponentModel;

namespace TagGen.CompilerServices;

/// <summary>Which of its braces an object writes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum JsonBraces
{
    /// <summary>It stands alone.</summary>
    Both,

    /// <summary>It is a union's case, which has been opened and holds the discriminator.</summary>
    Closing,

    /// <summary>It is an inline member of another.</summary>
    None,
}

/// <summary>
/// Direct code for one type: it writes and reads JSON with no table of members. Each method takes a position and returns the
/// next, so that the position stays in a register. It finds that something is wrong, and leaves it to a careful pass to say what.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IJsonCode<T>
{
    /// <summary>Writes a value, and a comma after it.</summary>
    /// <param name="json">The output.</param>
    /// <param name="at">Where to write.</param>
    /// <param name="value">The value.</param>
    /// <param name="braces">For an object: which of its braces it writes.</param>
    static abstract int Write(ref JsonOutput json, int at, T value, JsonBraces braces = default);

    /// <summary>Reads a value, and moves to the next one or to the closing bracket. A negative result means failure.</summary>
    /// <param name="json">The input.</param>
    /// <param name="at">Where to read. After a failure, every call fails again.</param>
    /// <param name="value">The value.</param>
    /// <param name="discriminator">For a union's case: the key that named it.</param>
    static abstract int Read(ref JsonInput json, int at, out T value, string? discriminator = null);
}

/// <summary>The direct code of a tagged type. What the generator does not print goes the generic way.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITaggedJson<T> : IJsonCode<T>
    where T : ITagged<T>
{
    /// <summary>
    /// Whether the generator has printed both methods, so that direct code can take the type as a case or inline.
    /// </summary>
    static virtual bool IsDirect => true;

    static int IJsonCode<T>.Write(ref JsonOutput json, int at, T value, JsonBraces braces) =>
        json.WriteGenerically(at, value);

    static int IJsonCode<T>.Read(ref JsonInput json, int at, out T value, string? discriminator) =>
        json.ReadGenerically(at, out value);
}

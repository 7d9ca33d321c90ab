using System.ComponentModel;

namespace TagGen.CompilerServices;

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
    /// <param name="isOpen">For a union's case: the object is open already, and holds the discriminator.</param>
    static abstract int Write(ref JsonOutput json, int at, T value, bool isOpen = false);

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
    /// Whether the generator has printed both methods, so that the type can be a case in a union's direct code.
    /// </summary>
    static virtual bool IsDirect => true;

    static int IJsonCode<T>.Write(ref JsonOutput json, int at, T value, bool isOpen) => json.WriteGenerically(at, value);

    static int IJsonCode<T>.Read(ref JsonInput json, int at, out T value, string? discriminator) =>
        json.ReadGenerically(at, out value);
}

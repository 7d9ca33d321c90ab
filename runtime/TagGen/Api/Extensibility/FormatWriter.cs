namespace TagGen.Extensibility;

/// <summary>
/// Writes one document of your own format. Tags, options and limits have been applied before a call comes. An object is a map,
/// in which keys and values alternate. After an error no more calls come, and containers may stay open until the next
/// <see cref="Reset"/>.
/// </summary>
public abstract class FormatWriter
{
    /// <summary>How many bytes have been written.</summary>
    public abstract int Length { get; }

    internal string? Refusal { get; set; }

    /// <summary>Starts a document, and forgets all of the last one.</summary>
    public abstract void Reset();

    /// <summary>Copies the finished document to a span of <see cref="Length"/> bytes.</summary>
    public abstract void CopyTo(Span<byte> destination);

    /// <summary>Writes a null.</summary>
    public abstract void WriteNull();

    /// <summary>Writes true or false.</summary>
    public abstract void WriteBoolean(bool value);

    /// <summary>Writes an integer of any type that fits a <see cref="long"/>.</summary>
    public abstract void WriteInteger(long value);

    /// <summary>Writes a double, which may be infinite or NaN.</summary>
    public abstract void WriteDouble(double value);

    /// <summary>Writes valid text. A <see cref="Guid"/>, a date, a duration and a time without an offset come here too.</summary>
    public abstract void WriteString(ReadOnlySpan<char> value);

    /// <summary>Opens a list of so many elements.</summary>
    public abstract void BeginList(int count);

    /// <summary>Closes a list.</summary>
    public abstract void EndList();

    /// <summary>Opens a dictionary of so many entries, or with null an object, whose members are not counted ahead.</summary>
    public abstract void BeginMap(int? count);

    /// <summary>Closes a dictionary or an object.</summary>
    public abstract void EndMap();

    /// <summary>Writes a key that is text. By default, as a string.</summary>
    public virtual void WriteKey(ReadOnlySpan<char> key) => WriteString(key);

    /// <summary>Writes the key of an object's member. By default, its name as a key.</summary>
    public virtual void WriteMember(FormatMember member) => WriteKey(member.Name);

    /// <summary>Writes a <see cref="float"/> or a <see cref="Half"/>. By default, as a double.</summary>
    public virtual void WriteSingle(float value) => WriteDouble(value);

    /// <summary>
    /// Writes a decimal, or an integer beyond a long, from digits such as <c>-19.90</c>. By default, as a string.
    /// </summary>
    public virtual void WriteNumber(ReadOnlySpan<char> digits) => WriteString(digits);

    /// <summary>Writes a time with its offset, from its text in RFC 3339. By default, as a string.</summary>
    public virtual void WriteTime(ReadOnlySpan<char> text) => WriteString(text);

    /// <summary>Writes bytes. By default, as a string in base64.</summary>
    public virtual void WriteBytes(ReadOnlySpan<byte> value) => WriteString(Convert.ToBase64String(value));

    /// <summary>Says that the format cannot carry the value of this call. The encoding ends with an error at its path.</summary>
    /// <param name="predicate">What follows the path in the message, such as <c>is a list, which INI cannot carry</c>.</param>
    protected void Refuse(string predicate) => Refusal ??= predicate;
}

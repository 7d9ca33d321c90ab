using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Protobuf;

namespace TagGen.CompilerServices;

/// <summary>
/// Writes and reads the content of one kind of length-delimited record. It serves only a plain quick pass, and gives up at
/// whatever is wrong or rare; the careful pass then takes the generic path.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ProtobufCode : LayoutCode
{
    internal const PassOptions UnknownOptions = ~(PassOptions.RejectUnknown | PassOptions.CaseSensitive
        | PassOptions.AllowDuplicates | PassOptions.SortKeys | PassOptions.OmitNulls);

    private protected ProtobufCode()
    {
    }

    /// <summary>The code of strings.</summary>
    public static ProtobufCode<string> Strings { get; } = new StringCode();

    /// <summary>The members of the type that this code was generated for.</summary>
    internal Field[] Members { get; set; } = [];

    /// <summary>The code of a tagged type that is no union and no wrapper.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ProtobufCode<T> Of<T>()
        where T : ITagged<T> => MessageCodes<T>.Code;

    /// <summary>The code of a time, or of a scalar that is written as text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ProtobufCode<T> Of<T, TScalar>()
        where T : struct
        where TScalar : IScalar<T> => ScalarCodes<T, TScalar>.Code;

    /// <summary>The direct code for the value in a field, if there is any and the pass asks for nothing that it lacks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ProtobufCode? For(Field field, in Pass pass) =>
        pass.IsUnusual || pass.Has(UnknownOptions) ? null : Of(field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ProtobufCode? Of(Field field) =>
        field.Kind == ValueKind.Object && !field.IsWrapped ? ProtoField.Of(field).Message!.Code : null;

    /// <summary>The <see cref="DirectCode{T}"/> for a document that is one such message.</summary>
    internal abstract object CreateRoot();

    // Shared generic code would have to look up the type to cast to, which costs more than these do.
    internal abstract void WriteObject(ref ProtobufOutput output, object value);

    internal abstract object? ReadObject(ref ProtobufInput input, int start, int end);

    /// <summary>The member at <paramref name="index"/> of the type's table.</summary>
    protected Field Member(int index) => Members[index];

    private static class MessageCodes<T>
        where T : ITagged<T>
    {
        public static readonly ProtobufCode<T> Code = GenericCode<T>.UnlessDirect();
    }

    private static class ScalarCodes<T, TScalar>
        where T : struct
        where TScalar : IScalar<T>
    {
        public static readonly ProtobufCode<T> Code =
            ProtoField.IsTime(TScalar.Kind) ? new TimeCode<T>() : new TextCode<T, TScalar>();
    }
}

/// <inheritdoc/>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ProtobufCode<T> : ProtobufCode
{
    /// <summary>Writes the content of a record.</summary>
    public abstract void Write(ref ProtobufOutput output, T value);

    /// <summary>Reads the content of a record, which lies from <paramref name="at"/> to <paramref name="end"/>.</summary>
    public abstract T Read(ref ProtobufInput input, int at, int end);

    internal sealed override object CreateRoot() => new ProtobufRoot<T>(this);

    internal sealed override void WriteObject(ref ProtobufOutput output, object value) => Write(ref output, (T)value);

    internal sealed override object? ReadObject(ref ProtobufInput input, int start, int end) => Read(ref input, start, end);
}

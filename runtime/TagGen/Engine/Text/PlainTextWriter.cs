using System.Diagnostics.CodeAnalysis;
using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Writes a scalar as bare text, and a list of scalars with commas between them.</summary>
internal ref struct PlainTextWriter(Output output, Pass pass) : IFormatWriter<PlainTextWriter>
{
    public Output Output = output;

    private Pass pass = pass;
    private int elementStart;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    /// <summary>The text of a dictionary's key, for paths and for sorting.</summary>
    public static string TextOf<T, TShape>(T value, Field? field = null)
        where TShape : IShape<T>
    {
        if (value is string text)
            return text;

        var writer = new PlainTextWriter(new Output([], int.MaxValue), new Pass(PassOptions.None, Values.DefaultMaxDepth));
        TShape.Write(ref writer, value, field ?? TShape.Info.Root(FormatProfile.Neutral));
        text = Encoding.UTF8.GetString(writer.Output.Written);
        writer.Output.Dispose();
        return text;
    }

    public static void EndElement(ref PlainTextWriter writer, Field element)
    {
        if (writer.Output.Written[writer.elementStart..].Contains((byte)','))
            writer.pass.Report(TagErrorKind.Type, "holds a comma, so it cannot be written in a comma-joined list");
    }

    public void WriteNull(Field field) => Refuse();

    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T> => Output.WriteText<T, TScalar>(value);

    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        if (!Output.TryWrite(value))
            pass.ReportLoneSurrogate();
    }

    public WriteFrame BeginList(int count, Field field) => field.Element.Kind.IsScalar ? new(Output.Length, count) : Refuse();

    public void BeginElement(int index, Field element)
    {
        if (index > 0)
            Output.Write((byte)',');

        elementStart = Output.Length;
    }

    public void EndList(WriteFrame frame, Field field)
    {
        if (frame.Saved == 1 && frame.Start == Output.Length)
            pass.Report(TagErrorKind.Type, "is empty and alone, so it would read back as an empty list");
    }

    public WriteFrame BeginObject(Field field) => Refuse();

    public readonly bool BeginMember(Field member) => false;

    public readonly void EndObject(WriteFrame frame, Field field)
    {
    }

    public WriteFrame BeginMap(int count, Field field) => Refuse();

    public readonly void BeginKey(int index, Field map)
    {
    }

    public readonly void BeginValue(Field map)
    {
    }

    public readonly void EndMap(WriteFrame frame, Field field)
    {
    }

    private WriteFrame Refuse()
    {
        pass.Report(TagErrorKind.Type, "is null or has parts, so it cannot be written as plain text");
        return default;
    }
}

using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Yaml;

/// <summary>Writes YAML. Each entry begins with its own line break, so a value never has to know what follows it.</summary>
internal ref struct YamlWriter(Output output, Pass pass, int indentWidth, bool isListItem) : IFormatWriter<YamlWriter>
{
    private const int DashWidth = 2;

    /// <summary>A longer key needs a question mark, since readers look only 1024 characters ahead for the colon.</summary>
    private const int LongestImplicitKey = 1000;

    public Output Output = output;

    private Pass pass = pass;
    private Place place;

    /// <summary>Where the entries of the innermost block stand.</summary>
    private int column = isListItem ? 0 : -DashWidth;

    private int flowDepth;
    private int keyStart;
    private bool isEmpty;

    /// <summary>Where the next value goes.</summary>
    private enum Place : byte
    {
        /// <summary>At the root or after a dash, where a block starts on the same line.</summary>
        Compact,
        Key,
        AfterKey,
        AfterFlowMember,
    }

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    private readonly int InnerColumn => column + (place == Place.Compact ? DashWidth : indentWidth);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void WriteFloat<T>(ref YamlWriter writer, T value, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        ref Output output = ref writer.Output;
        if (!T.IsFinite(value))
        {
            output.Write(T.IsNaN(value) ? ".nan"u8 : T.IsNegative(value) ? "-.inf"u8 : ".inf"u8);
            return;
        }

        // A dynamic value has no member to say that it is a float, and YAML 1.1 knows no exponent without a point.
        int start = output.Length;
        output.WriteText<T, FloatScalar<T>>(value);
        ReadOnlySpan<byte> text = output.Written[start..];
        if (field.Member is null || text.SequenceEqual("-0"u8) || text.Contains((byte)'e'))
            Spelling.EnsurePoint(ref output, start);
    }

    public static void WriteBytes(ref YamlWriter writer, scoped ReadOnlySpan<byte> value, Field field)
    {
        writer.Output.Write(field.Member is null ? "!!binary "u8 : default);
        BytesText.Write(ref writer, value, field);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteNull(Field field) => Output.Write("null"u8);

    // YAML 1.1 would read a time of day or a duration as a number in base 60.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (TScalar.Kind is ValueKind.TimeOnly or ValueKind.TimeSpan)
            Spelling.WriteQuoted<T, TScalar>(ref Output, value);
        else
            Output.WriteText<T, TScalar>(value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        if (!YamlStrings.TryWriteCommon(ref Output, value) && !TryWriteRareString(value, field))
            pass.ReportLoneSurrogate();
    }

    public WriteFrame BeginObject(Field field) => Open((byte)'{');

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool BeginMember(Field member)
    {
        BeginEntry();
        Output.Write(member.EncodedName);
        place = member.Tag.Has(TagFlags.Flow) ? Place.AfterFlowMember : Place.AfterKey;
        return true;
    }

    public void EndObject(WriteFrame frame, Field field) => Close(frame, "{}"u8);

    public WriteFrame BeginList(int count, Field field) => Open((byte)'[');

    public void BeginElement(int index, Field element)
    {
        BeginEntry();
        if (flowDepth == 0)
            Output.Write("- "u8);

        place = Place.Compact;
    }

    public void EndList(WriteFrame frame, Field field) => Close(frame, "[]"u8);

    public WriteFrame BeginMap(int count, Field field) => Open((byte)'{');

    public void BeginKey(int index, Field map)
    {
        BeginEntry();
        place = Place.Key;
        keyStart = Output.Length;
    }

    public void BeginValue(Field map)
    {
        if (Output.Length - keyStart > LongestImplicitKey)
        {
            "? "u8.CopyTo(Output.Resize(keyStart, 0, 2));
            if (flowDepth == 0)
                YamlStrings.StartLine(ref Output, column);
        }

        Output.Write(": "u8);
        place = Place.AfterKey;
    }

    public void EndMap(WriteFrame frame, Field field) => Close(frame, "{}"u8);

    private static int OuterColumn(WriteFrame frame) => frame.Saved;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryWriteRareString(scoped ReadOnlySpan<char> value, Field field)
    {
        if (place == Place.Key && (field.Kind.IsInteger || field.Kind == ValueKind.Boolean))
            return Output.TryWrite(value);

        return place != Place.Key && flowDepth == 0 && YamlStrings.SuitsLiteralBlock(value)
            ? YamlStrings.TryWriteLiteralBlock(ref Output, value, Math.Max(InnerColumn, 1))
            : YamlStrings.TryWriteOnOneLine(ref Output, value, flowDepth > 0);
    }

    private WriteFrame Open(byte bracket)
    {
        var frame = new WriteFrame(Output.Length, column);
        if (place == Place.Key)
            pass.Report(TagErrorKind.Type, "has parts, so it cannot be a key");
        if (flowDepth > 0 || place == Place.AfterFlowMember)
        {
            flowDepth++;
            Output.Write(bracket);
        }

        column = InnerColumn;
        isEmpty = true;
        return frame;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeginEntry()
    {
        if (flowDepth > 0)
        {
            Output.Write(isEmpty ? default : ", "u8);
        }
        else if (!isEmpty || place != Place.Compact)
        {
            // The first entry takes back the space that follows its parent's colon.
            Output.Length -= isEmpty && place == Place.AfterKey ? 1 : 0;
            YamlStrings.StartLine(ref Output, column);
        }

        isEmpty = false;
    }

    private void Close(WriteFrame frame, ReadOnlySpan<byte> brackets)
    {
        if (flowDepth > 0)
        {
            flowDepth--;
            Output.Write(brackets[1]);
        }
        else if (isEmpty)
        {
            Output.Write(brackets);
        }

        column = OuterColumn(frame);
        isEmpty = false;
    }
}

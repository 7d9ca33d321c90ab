using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Toml;

internal ref partial struct TomlWriter
{
    public static Literal EncodeKey(string name)
    {
        var key = new Output([], int.MaxValue);
        TryWriteKey(ref key, name);
        key.Write(Assignment);
        var literal = new Literal(key.Written);
        key.Dispose();
        return literal;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void WriteFloat<T>(ref TomlWriter writer, T value, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        int start = writer.Output.Length;
        if (writer.place == Place.Key)
        {
            ScalarText.WriteAsString<TomlWriter, T, FloatScalar<T>>(ref writer, value, field);
        }
        else if (T.IsFinite(value))
        {
            writer.Output.WriteText<T, FloatScalar<T>>(value);
            Spelling.EnsurePoint(ref writer.Output, start);
        }
        else
        {
            writer.Output.Write(T.IsNaN(value) ? "nan"u8 : T.IsNegative(value) ? "-inf"u8 : "inf"u8);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteNull(Field field)
    {
        if (place is Place.AfterKey or Place.AfterFlowMember)
        {
            Output.Length = entryStart;
            place = Place.Done;
        }
        else if (place != Place.Root)
        {
            pass.Report(TagErrorKind.Type, "is null, which TOML cannot carry in a list");
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        int start = Output.Length;
        if (place == Place.Key)
            ScalarText.WriteAsString<TomlWriter, T, TScalar>(ref this, value, field);
        else if (TScalar.Kind is ValueKind.Guid or ValueKind.TimeSpan)
            Spelling.WriteQuoted<T, TScalar>(ref Output, value);
        else
            Output.WriteText<T, TScalar>(value);

        const int SafeDigits = 18;
        bool mayBeWide = TScalar.Kind is >= ValueKind.UInt64 and <= ValueKind.Decimal;
        if (mayBeWide && Output.Length - start > SafeDigits && place != Place.Key)
            MendWideNumber(start, TScalar.Kind, field);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        if (!(place == Place.Key ? TryWriteKey(ref Output, value) : Spelling.TryWriteQuoted(ref Output, value)))
            pass.ReportLoneSurrogate();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryWriteKey(ref Output output, scoped ReadOnlySpan<char> key) =>
        (!key.IsEmpty && Spelling.TryWriteBare<BareKey>(ref output, key)) || Spelling.TryWriteQuoted(ref output, key);

    /// <summary>TOML's integers end at 64 bits. Past that a decimal becomes a float, and a member's integer a string.</summary>
    private void MendWideNumber(int start, ValueKind kind, Field field)
    {
        if (IntegerScalar<long>.TryParse(Output.Written[start..], out _))
            return;

        if (kind == ValueKind.Decimal)
        {
            Spelling.EnsurePoint(ref Output, start);
        }
        else if (field.Member is null)
        {
            pass.Report(TagErrorKind.Type, "is an integer beyond 64 bits, which TOML cannot carry in a dynamic value");
        }
        else
        {
            Output.Resize(start, 0, 1)[0] = (byte)'"';
            Output.Write((byte)'"');
        }
    }

    private readonly struct BareKey : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes) =>
            ~(bytes.Within('a', 'z') | bytes.Within('A', 'Z') | bytes.Within('0', '9') | bytes.Is('_') | bytes.Is('-'));
    }
}

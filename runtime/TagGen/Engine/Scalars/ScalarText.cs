using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

internal static class ScalarText
{
    /// <summary>Enough for every scalar but a <see cref="System.Numerics.BigInteger"/>.</summary>
    public const int Room = 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteText<T, TScalar>(this ref Output output, T value)
        where T : struct
        where TScalar : IScalar<T>
    {
        int room = TScalar.Room(value);
        int length = TScalar.Format(value, Unchecked.Slice(output.Reserve(room), 0, room));
        output.Length += length;
    }

    /// <summary>Writes a scalar's text as a string.</summary>
    public static void WriteAsString<TWriter, T, TScalar>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where T : struct
        where TScalar : IScalar<T>
    {
        var text = new Output(stackalloc byte[Room], int.MaxValue);
        text.WriteText<T, TScalar>(value);
        Utf8Text.Write(ref writer, text.Written, field);
        text.Dispose();
    }
}

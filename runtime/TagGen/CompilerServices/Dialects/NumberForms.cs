using System.ComponentModel;

namespace TagGen.CompilerServices;

/// <summary>The values that other binary serializers write as one number.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NumberForms
    : ITagConverter<TimeSpan, long>, ITagConverter<TimeOnly, long>, ITagConverter<DateOnly, int>, ITagConverter<char, ushort>
{
    static long ITagConverter<TimeSpan, long>.ToWire(TimeSpan value) => value.Ticks;

    static TimeSpan ITagConverter<TimeSpan, long>.FromWire(long wire) => new(wire);

    static long ITagConverter<TimeOnly, long>.ToWire(TimeOnly value) => value.Ticks;

    static TimeOnly ITagConverter<TimeOnly, long>.FromWire(long wire) => new(wire);

    static int ITagConverter<DateOnly, int>.ToWire(DateOnly value) => value.DayNumber;

    static DateOnly ITagConverter<DateOnly, int>.FromWire(int wire) => DateOnly.FromDayNumber(wire);

    static ushort ITagConverter<char, ushort>.ToWire(char value) => value;

    static char ITagConverter<char, ushort>.FromWire(ushort wire) => (char)wire;
}

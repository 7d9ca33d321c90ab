using System.ComponentModel;
using System.Numerics;
using TagGen.Engine;
using TagGen.Features.Rows;

namespace TagGen.CompilerServices;

/// <summary>Stands for database rows.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct InRows : IFormatChoice
{
    static bool IFormatChoice.Includes(FormatProfile profile) => profile is RowProfile;
}

/// <summary>gorm's <c>serializer:unixtime</c>: the member counts seconds, and its column holds a time.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct GormUnixTime<T> : ITagConverter<T, DateTime>
    where T : IBinaryInteger<T>
{
    static DateTime ITagConverter<T, DateTime>.ToWire(T value) =>
        DateTimeOffset.FromUnixTimeSeconds(long.CreateChecked(value)).UtcDateTime;

    static T ITagConverter<T, DateTime>.FromWire(DateTime wire) =>
        T.CreateChecked(new DateTimeOffset(DateTimeScalar.UtcTicks(wire), TimeSpan.Zero).ToUnixTimeSeconds());
}

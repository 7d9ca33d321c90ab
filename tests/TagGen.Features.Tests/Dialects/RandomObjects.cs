using System.Collections;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace TagGen.Tests.Dialects;

/// <summary>Builds seeded objects by setting every field, so that hidden and private members have values too.</summary>
internal sealed class RandomObjects(Random random, bool withNulls)
{
    private const int Deepest = 4;

    private static readonly string[] Words = ["", "a", "Zürich", "two words", "<&>\"'", "東京", "12", "true"];

    private int depth;

    public object Create(Type type) => Scalar(type) ?? Composite(type);

    private object? Member(Type type)
    {
        Type? inner = Nullable.GetUnderlyingType(type);
        bool mayBeNull = inner is not null || !type.IsValueType;
        bool isTooDeep = depth >= Deepest && type.Assembly == GetType().Assembly;
        return mayBeNull && (isTooDeep || (withNulls && random.Next(5) == 0)) ? null : Create(inner ?? type);
    }

    private long Number() => random.Next(4) == 0 ? 0 : random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64);

    /// <summary>In whole days, seconds, milliseconds or ticks, since libraries choose their unit by that.</summary>
    private long Ticks(long most)
    {
        long unit = random.GetItems([TimeSpan.TicksPerDay, TimeSpan.TicksPerSecond, TimeSpan.TicksPerMillisecond, 1], 1)[0];
        return random.NextInt64(most) / unit * unit;
    }

    private DateTime Time(DateTimeKind kind) => new(new DateTime(1960, 1, 1).Ticks + Ticks(TimeSpan.TicksPerDay * 36500), kind);

    private object? Scalar(Type type) => Type.GetTypeCode(type) switch
    {
        _ when type.IsEnum && type.IsDefined(typeof(FlagsAttribute)) => Enum.ToObject(type, random.Next(8)),
        _ when type.IsEnum => Enum.GetValues(type).GetValue(random.Next(Enum.GetNames(type).Length)),
        TypeCode.Boolean => random.Next(2) == 0,
        TypeCode.Byte => (byte)Number(),
        TypeCode.Int16 => (short)Number(),
        TypeCode.Int32 => (int)Number(),
        TypeCode.UInt32 => (uint)Number(),
        TypeCode.Int64 => Number(),
        TypeCode.Single => random.Next(-999, 999) / 8f,
        TypeCode.Double => Number() / 7.0,
        TypeCode.Decimal =>
            new decimal(random.Next(), random.Next(3), random.Next(2), random.Next(2) == 0, (byte)random.Next(1, 9)),
        TypeCode.Char => "aé東7"[random.Next(4)],
        TypeCode.String => Words[random.Next(Words.Length)],
        TypeCode.DateTime => Time((DateTimeKind)random.Next(3)),
        _ when type == typeof(DateTimeOffset) => new DateTimeOffset(Time(default), TimeSpan.FromMinutes(30 * random.Next(-4, 5))),
        _ when type == typeof(TimeSpan) => new TimeSpan(Ticks(TimeSpan.TicksPerDay * 9) * random.Next(-1, 2)),
        _ when type == typeof(DateOnly) => DateOnly.FromDateTime(Time(default)),
        _ when type == typeof(TimeOnly) => new TimeOnly(Ticks(TimeSpan.TicksPerDay)),
        _ when type == typeof(Guid) =>
            random.Next(5) == 0 ? Guid.Empty : new Guid(random.GetItems<byte>([0, 1, 0x7F, 0xAB, 0xFF], 16)),
        _ when type == typeof(BigInteger) => new BigInteger(Number()) * Number(),
        _ when type == typeof(Uri) => new Uri($"https://example.com/{random.Next(9)}"),
        _ when type == typeof(object) => Words[random.Next(Words.Length)],
        _ => null,
    };

    private object Composite(Type type)
    {
        depth++;
        object value = type.IsAssignableTo(typeof(IEnumerable)) ? Collection(type) : Object(type);
        depth--;
        return value;
    }

    private object Collection(Type type)
    {
        int count = depth > Deepest ? 0 : random.Next(4);
        if (type.IsArray)
        {
            var array = Array.CreateInstanceFromArrayType(type, count);
            for (int i = 0; i < count; i++)
                array.SetValue(Create(type.GetElementType()!), i);

            return array;
        }

        object collection = Activator.CreateInstance(type)!;
        for (int i = 0; i < count; i++)
        {
            if (collection is IDictionary map)
                map[Create(type.GenericTypeArguments[0])] = Create(type.GenericTypeArguments[1]);
            else
                ((IList)collection).Add(Create(type.GenericTypeArguments[0]));
        }

        return collection;
    }

    private object Object(Type declared)
    {
        Type[] choices = [.. declared.Assembly.GetTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(declared))];
        object value = RuntimeHelpers.GetUninitializedObject(choices[random.Next(choices.Length)]);
        foreach (FieldInfo field in ObjectText.Fields(value.GetType()))
        {
            field.SetValue(value, field.IsInitOnly && field.FieldType.IsGenericType
                ? Create(Nullable.GetUnderlyingType(field.FieldType) ?? field.FieldType)
                : Member(field.FieldType));
        }

        return value;
    }
}

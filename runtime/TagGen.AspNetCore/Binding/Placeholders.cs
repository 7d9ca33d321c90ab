using System.Globalization;
using System.Reflection;

namespace TagGen.AspNetCore;

/// <summary>
/// The framework demands a text for each parameter. A hidden one gets its default, never what the request says.
/// </summary>
internal static class Placeholders
{
    private static readonly Dictionary<Type, string> Zeros = new()
    {
        [typeof(bool)] = "false",
        [typeof(char)] = "\0",
        [typeof(Guid)] = Guid.Empty.ToString(),
        [typeof(DateTime)] = "0001-01-01",
        [typeof(DateTimeOffset)] = "0001-01-01T00:00:00Z",
        [typeof(DateOnly)] = "0001-01-01",
        [typeof(TimeOnly)] = "00:00",
    };

    public static string For(ParameterInfo parameter)
    {
        if (parameter is { HasDefaultValue: true, DefaultValue: { } value })
            return Convert.ToString(value, CultureInfo.InvariantCulture)!;

        Type type = parameter.ParameterType;
        return type.IsValueType && Nullable.GetUnderlyingType(type) is null ? Zeros.GetValueOrDefault(type, "0") : "";
    }
}

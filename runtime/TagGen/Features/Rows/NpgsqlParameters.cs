using System.Data;
using System.Reflection;

namespace TagGen.Features.Rows;

/// <summary>
/// Gives Npgsql's parameters the types that ADO.NET has no name for. TagGen does not reference the provider, so it finds the one
/// property by its name, in the form that the trimmer understands.
/// </summary>
internal static class NpgsqlParameters
{
    /// <summary>The type of a text that the server reads as whatever its place in the statement needs.</summary>
    public const string Inferred = "unknown";

    public static bool Serve(IDbCommand command) =>
        command.Parameters.GetType().Name == "NpgsqlParameterCollection"
        && Provider.DataTypeName?.DeclaringType?.Assembly == command.Parameters.GetType().Assembly;

    public static void SetTypeName(IDataParameter parameter, string name) => Provider.DataTypeName!.SetValue(parameter, name);

    private static class Provider
    {
        public static readonly PropertyInfo? DataTypeName =
            Type.GetType("Npgsql.NpgsqlParameter, Npgsql", throwOnError: false)?.GetProperty("DataTypeName");
    }
}

using System.Data;
using System.Data.Common;
using System.Globalization;
using TagGen.Engine;

namespace TagGen.Features.Rows;

/// <summary>The type of a parameter. A NULL has one too, or a prepared statement would take later values for another.</summary>
/// <param name="DbType">The type in ADO.NET.</param>
/// <param name="Name">Its name in PostgreSQL, where ADO.NET has none.</param>
internal readonly record struct ParameterType(DbType DbType, string? Name = null)
{
    private static readonly ParameterType Inferred = Named(NpgsqlParameters.Inferred);

    /// <summary>What tells this type from any other.</summary>
    public string Label => Name ?? DbType.ToString();

    /// <summary>The type of a value that any provider takes.</summary>
    public static ParameterType Of(RowColumn column, object value) => new(value switch
    {
        long => DbType.Int64,
        decimal => DbType.Decimal,
        string => DbType.String,
        _ => DbTypeOf(column.Kind),
    });

    /// <summary>The type of a value for PostgreSQL, which converts little by itself. The value may change its form.</summary>
    public static ParameterType InPostgreSql(RowColumn column, ref object value, string? statement)
    {
        if (column.Dimensions > 1)
            return Inferred;
        if (column.ElementKind is { } element)
            return Named(SqlColumnTypes.ArrayOf(element));
        if (column.IsMappedEnum)
            return Named(column.NamedType!);
        if (column.Kind == ValueKind.TimeSpan)
            return Named("interval");
        if (column.Kind is ValueKind.DateTime or ValueKind.DateTimeOffset)
            return OfTime(column, ref value, statement);
        if (column.NamedType is not { } type || SqlColumnTypes.IsText(type) || DbTypeOf(column.Kind) != DbType.String)
            return Of(column, value);

        return SqlColumnTypes.IsJson(type) ? Named(type.ToLowerInvariant()) : Inferred;
    }

    public void ApplyTo(IDataParameter parameter)
    {
        (parameter as DbParameter)?.ResetDbType();
        if (Name is null)
            parameter.DbType = DbType;
        else
            NpgsqlParameters.SetTypeName(parameter, Name);
    }

    private static ParameterType Named(string name) => new(DbType.Object, name);

    // The server converts between timestamptz and the types without a zone by the session's zone, which would shift a time.
    private static ParameterType OfTime(RowColumn column, ref object value, string? statement)
    {
        if (column.NamedType is { } type && SqlColumnTypes.IsWithoutZone(type))
        {
            if (value is DateTimeOffset instant)
                value = instant.DateTime;
            else if (value is DateTime any)
                value = DateTime.SpecifyKind(any, DateTimeKind.Unspecified);

            return new ParameterType(DbType.DateTime2);
        }

        if (value is not DateTime { Kind: DateTimeKind.Unspecified } time)
            return Of(column, value);

        // This text is the same time in date and timestamp, which ignore the offset, and UTC in timestamptz.
        bool isInfinite = time == DateTime.MinValue || time == DateTime.MaxValue;
        if (!isInfinite && ParameterUses.AllTellTheType(statement, column.Parameter))
        {
            value = time.ToString("yyyy-MM-dd HH:mm:ss.ffffff'+00'", CultureInfo.InvariantCulture);
            return Inferred;
        }

        value = DateTime.SpecifyKind(time, DateTimeKind.Utc);
        return Of(column, value);
    }

    private static DbType DbTypeOf(ValueKind kind) => kind switch
    {
        ValueKind.Boolean => DbType.Boolean,
        <= ValueKind.Int16 => DbType.Int16,
        <= ValueKind.Int32 => DbType.Int32,
        <= ValueKind.UInt64 => DbType.Int64,
        ValueKind.Half or ValueKind.Single => DbType.Single,
        ValueKind.Double => DbType.Double,
        ValueKind.Decimal => DbType.Decimal,
        ValueKind.Bytes => DbType.Binary,
        ValueKind.Guid => DbType.Guid,
        ValueKind.DateTime => DbType.DateTime,
        ValueKind.DateTimeOffset => DbType.DateTimeOffset,
        ValueKind.DateOnly => DbType.Date,
        ValueKind.TimeOnly or ValueKind.TimeSpan => DbType.Time,
        _ => DbType.String,
    };
}

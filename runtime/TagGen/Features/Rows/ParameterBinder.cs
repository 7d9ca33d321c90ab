using System.Data;
using TagGen.Tags;

namespace TagGen.Features.Rows;

/// <summary>Puts the values of a row into a command's parameters.</summary>
internal static class ParameterBinder
{
    public static void Bind<T>(IDbCommand command, T row)
        where T : ITagged<T>
    {
        RowColumns columns = RowColumns.Of(T.Info);
        bool isPostgreSql = NpgsqlParameters.Serve(command);
        object[] values = ParameterWriter.ValuesOf(row, columns, isPostgreSql);
        bool hasRetyped = false;
        for (int i = 0; i < values.Length; i++)
            hasRetyped |= Bind(command, columns.All[i], values[i], isPostgreSql);

        // A prepared statement would read the new value as the old type. Setting the text ends the preparation.
        if (hasRetyped && isPostgreSql && command.CommandText is { } statement)
            command.CommandText = statement;
    }

    /// <summary>Tells whether a parameter that was there has changed its type.</summary>
    private static bool Bind(IDbCommand command, RowColumn column, object value, bool isPostgreSql)
    {
        // A column of JSON that forbids NULL can still say null.
        if (value is DBNull && column.Member.Tag.Has(Habits.Json) && column.SaysNotNull && !GormValues.HasDefault(column))
            value = "null";

        int index = command.Parameters.IndexOf(column.Parameter);
        IDataParameter parameter = index < 0 ? command.CreateParameter() : (IDataParameter)command.Parameters[index]!;

        // SourceColumn means nothing outside a data adapter. It notes the type that was given here, so that one that the
        // caller has set stays.
        bool isOurs = index < 0 || parameter.SourceColumn is ['@', ..];
        ParameterType type = isPostgreSql && isOurs
            ? ParameterType.InPostgreSql(column, ref value, command.CommandText)
            : ParameterType.Of(column, value);
        bool isRetyped = isOurs && (index < 0 || !parameter.SourceColumn.AsSpan(1).SequenceEqual(type.Label));
        if (isRetyped)
        {
            parameter.SourceColumn = "@" + type.Label;
            type.ApplyTo(parameter);
        }

        bool needsKind = value is DateTime { Kind: DateTimeKind.Unspecified } && type.DbType != DbType.DateTime2;
        parameter.Value = needsKind ? DateTime.SpecifyKind((DateTime)value, DateTimeKind.Utc) : value;
        if (index >= 0)
            return isRetyped;

        parameter.ParameterName = column.Parameter;
        command.Parameters.Add(parameter);
        return false;
    }
}

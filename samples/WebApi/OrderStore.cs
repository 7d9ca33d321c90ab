using Microsoft.Data.Sqlite;
using TagGen;

namespace WebApi;

internal sealed class OrderStore(string connectionString)
{
    private static readonly SqlTable<Order> Table = new(SqlDialect.Sqlite);

    public Task CreateTableAsync() =>
        RunAsync(Table.CreateTable.Replace("CREATE TABLE", "CREATE TABLE IF NOT EXISTS", StringComparison.Ordinal));

    public Task<List<Order>> AllAsync() => RunAsync(Table.Select + " ORDER BY id");

    public async Task<Order?> FindAsync(long id) =>
        (await RunAsync(Table.Select + " WHERE id = @id", command =>
            command.Parameters.AddWithValue("@id", id))).SingleOrDefault();

    public async Task<Order> AddAsync(Order order) =>
        (await RunAsync(Table.Insert + " RETURNING *", command => command.AddParameters(order))).Single();

    public Task UpdateAsync(Order order) => RunAsync(Table.Update, command => command.AddParameters(order));

    public Task DeleteAsync(Order order) => RunAsync(Table.Delete, command => command.AddParameters(order));

    private async Task<List<Order>> RunAsync(string sql, Action<SqliteCommand>? bind = null)
    {
        await using var connection = new SqliteConnection(connectionString);
        await connection.OpenAsync();
        await using var command = new SqliteCommand(sql, connection);
        bind?.Invoke(command);
        await using SqliteDataReader reader = await command.ExecuteReaderAsync();
        return reader.FieldCount == 0 ? [] : await reader.ReadAllAsync<Order>();
    }
}

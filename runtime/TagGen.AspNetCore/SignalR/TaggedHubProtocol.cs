using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;
using System.Text.Json;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Protocol;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace TagGen.AspNetCore;

/// <summary>SignalR's JSON protocol, except that a caller learns what is wrong with a tagged argument.</summary>
internal sealed class TaggedHubProtocol(IOptions<JsonHubProtocolOptions> options) : IHubProtocol
{
    private readonly JsonHubProtocol json = new(options);

    public string Name => json.Name;

    public int Version => json.Version;

    public TransferFormat TransferFormat => json.TransferFormat;

    public static void AddTo(IServiceCollection services)
    {
        services.AddOptions<JsonHubProtocolOptions>().PostConfigure<IOptions<TagGenOptions>>(AddConverter);

        // The last protocol of a name serves. Ours follows the framework's at once, so that one of the service's own still wins.
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IHubProtocol, JsonHubProtocol>());
        ServiceDescriptor theirs = services.First(service =>
            service.ServiceType == typeof(IHubProtocol) && service.ImplementationType == typeof(JsonHubProtocol));
        services.Insert(services.IndexOf(theirs) + 1, ServiceDescriptor.Singleton<IHubProtocol, TaggedHubProtocol>());
    }

    public bool IsVersionSupported(int version) => json.IsVersionSupported(version);

    public ReadOnlyMemory<byte> GetMessageBytes(HubMessage message) => json.GetMessageBytes(message);

    public void WriteMessage(HubMessage message, IBufferWriter<byte> output) => json.WriteMessage(message, output);

    public bool TryParseMessage(
        ref ReadOnlySequence<byte> input, IInvocationBinder binder, [NotNullWhen(true)] out HubMessage? message)
    {
        if (!json.TryParseMessage(ref input, binder, out message))
            return false;

        // Only the message of a HubException reaches the caller.
        if (message is InvocationBindingFailureMessage failure && CauseOf(failure.BindingFailure.SourceException) is { } cause)
        {
            var refusal = new HubException(string.Join("; ", cause.Errors.Select(error => error.Message)), cause);
            message = new InvocationBindingFailureMessage(
                failure.InvocationId, failure.Target, ExceptionDispatchInfo.Capture(refusal));
        }

        return true;
    }

    private static TagException? CauseOf(Exception? failure) =>
        failure is null or TagException ? (TagException?)failure : CauseOf(failure.InnerException);

    private static void AddConverter(JsonHubProtocolOptions protocol, IOptions<TagGenOptions> options)
    {
        var converter = new TaggedJsonConverter(options.Value.Formats.Json) { AlwaysWriteDiscriminator = true };

        // The service may share its options with other code, or have frozen them.
        var json = new JsonSerializerOptions(protocol.PayloadSerializerOptions);
        if (json.TypeInfoResolver is null && JsonSerializer.IsReflectionEnabledByDefault)
            json.Converters.Add(converter);
        else
            json.TypeInfoResolverChain.Insert(0, converter);

        protocol.PayloadSerializerOptions = json;
    }
}

using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.Primitives;
using TagGen.CompilerServices;

namespace TagGen.AspNetCore;

/// <summary>
/// The tagged models that a minimal API takes from the form, and through [AsParameters] from the rest of a request.
/// </summary>
internal sealed class EndpointBinding
{
    private readonly List<Model> forms = [];
    private readonly List<(IParameterBindingMetadata Parameter, ModelMember Member)> query = [];
    private readonly List<ModelMember> headers = [];

    public EndpointBinding(Endpoint endpoint)
    {
        foreach (IParameterBindingMetadata parameter in endpoint.Metadata.GetOrderedMetadata<IParameterBindingMetadata>())
            Add(parameter);
    }

    public bool IsEmpty => forms.Count == 0 && query.Count == 0 && headers.Count == 0;

    /// <summary>The type that an [AsParameters] member is of; null for a parameter of the handler itself.</summary>
    public static Model? OwnerOf(ParameterInfo parameter) =>
        parameter.Member is PropertyInfo { ReflectedType: { } owner } ? Model.Of(owner) : null;

    /// <summary>Lets the binder find a header that was sent under the member's name in its tag.</summary>
    public static void CopyHeader(HttpRequest request, Field field)
    {
        if (NamesOf(field).FirstOrDefault(request.Headers.ContainsKey) is { } name)
            request.Headers.TryAdd(field.Member!.Name, request.Headers[name]);
    }

    public async Task PrepareAsync(HttpContext context, RequestView view)
    {
        foreach (ModelMember member in headers)
            CopyHeader(context.Request, member.Field!);

        if (query.Count > 0)
            view.ShowQuery(context, BindQuery(context.Request));

        if (forms.Count > 0)
        {
            await view.ReadFormAsync(context).ConfigureAwait(false);
            view.Form?.ShowTo(forms, prefix: "");
        }
    }

    private static IEnumerable<string> NamesOf(Field field) => field.Tag.Aliases.Prepend(field.Name);

    private static StringValues Find(HttpRequest request, ModelMember member)
    {
        IEnumerable<string> names = NamesOf(member.Field!).Prepend(member.Name);
        return names.FirstOrDefault(request.RouteValues.ContainsKey) is { } routed
            ? request.RouteValues[routed]?.ToString()
            : request.Query[names.FirstOrDefault(request.Query.ContainsKey) ?? member.Name];
    }

    private void Add(IParameterBindingMetadata parameter)
    {
        ParameterInfo info = parameter.ParameterInfo;
        object[] attributes = info.GetCustomAttributes(inherit: true);
        bool isForm = attributes.Any(attribute => attribute is IFromFormMetadata);
        if (isForm && Model.Of(info.ParameterType) is { HoldsTagged: true } form)
            forms.Add(form);

        if (OwnerOf(info) is not { Tagged: not null } owner || owner.Find(parameter.Name) is not { } member)
            return;

        if (member.IsHidden)
            query.Add((parameter, member));
        else if (member.Field is null || attributes.Any(attribute => attribute is IFromRouteMetadata or IFromBodyMetadata))
            return;
        else if (isForm && !forms.Contains(owner))
            forms.Add(owner);
        else if (attributes.Any(attribute => attribute is IFromHeaderMetadata))
            headers.Add(member);
        else if (!isForm)
            query.Add((parameter, member));
    }

    private QueryCollection BindQuery(HttpRequest request)
    {
        var values = new Dictionary<string, StringValues>(request.Query, StringComparer.OrdinalIgnoreCase);
        foreach ((IParameterBindingMetadata parameter, ModelMember member) in query)
        {
            values.Remove(member.Name);
            StringValues found =
                member.IsHidden ? default : new BoundKey(member.Name, member.Field).Translate(Find(request, member));
            if (found.Count > 0)
                values[member.Name] = found;
            else if (member.IsHidden && !parameter.IsOptional && !parameter.ParameterInfo.ParameterType.IsArray)
                values[member.Name] = Placeholders.For(parameter.ParameterInfo);
        }

        return new QueryCollection(values);
    }
}

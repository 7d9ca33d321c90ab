using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Validation;

namespace TagGen.AspNetCore;

/// <summary>
/// Adds the rules to the validation of minimal APIs and of Blazor. Only the first resolver that knows a type is asked, so this
/// one goes first and runs the others itself.
/// </summary>
/// <param name="others">The service's options without this resolver.</param>
internal sealed class RulesResolver(ValidationOptions others) : IValidatableInfoResolver
{
    public static void AddTo(ValidationOptions options)
    {
        var others = new ValidationOptions { MaxDepth = options.MaxDepth };
        foreach (IValidatableInfoResolver resolver in options.Resolvers)
            others.Resolvers.Add(resolver);

        options.Resolvers.Insert(0, new RulesResolver(others));
    }

    /// <summary>Whether a handler's parameter has tagged values from outside the body, which is checked as it is read.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The framework keeps a TryParse that it calls.")]
    public static bool HasRules(ParameterInfo parameter)
    {
        object[] attributes = parameter.GetCustomAttributes(inherit: true);
        if (attributes.Any(attribute => attribute is AsParametersAttribute))
            return Model.Of(parameter.ParameterType).Tagged is not null;
        if (attributes.Any(attribute => attribute is IFromFormMetadata))
            return Model.Of(parameter.ParameterType).HoldsTagged;

        return Model.Of(parameter.ParameterType).Tagged?.Type.GetMember("TryParse").Length > 0;
    }

    public bool TryGetValidatableParameterInfo(
        ParameterInfo parameterInfo, [NotNullWhen(true)] out IValidatableInfo? validatableInfo)
    {
        validatableInfo = null;
        if (HasRules(parameterInfo))
        {
            others.TryGetValidatableParameterInfo(parameterInfo, out IValidatableInfo? theirs);
            validatableInfo = new ArgumentRules(theirs is null ? null : new Others(theirs, others));
        }

        return validatableInfo is not null;
    }

    public bool TryGetValidatableTypeInfo(Type type, [NotNullWhen(true)] out IValidatableInfo? validatableInfo)
    {
        // Only Blazor's forms need this, and they do not run under Native AOT.
        validatableInfo = null;
        if (RuntimeFeature.IsDynamicCodeSupported && Model.Of(type).HoldsTagged)
        {
            others.TryGetValidatableTypeInfo(type, out IValidatableInfo? theirs);
            validatableInfo = new EditFormRules(theirs is null ? null : new Others(theirs, others));
        }

        return validatableInfo is not null;
    }

    /// <summary>Runs what another resolver found, as if ours were not there.</summary>
    private sealed class Others(IValidatableInfo theirs, ValidationOptions others) : IValidatableInfo
    {
        public async Task ValidateAsync(object? value, ValidateContext context, CancellationToken cancellationToken)
        {
            ValidationOptions all = context.ValidationOptions;
            context.ValidationOptions = others;
            await theirs.ValidateAsync(value, context, cancellationToken).ConfigureAwait(false);
            context.ValidationOptions = all;
        }
    }

    private sealed class ArgumentRules(IValidatableInfo? others) : IValidatableInfo
    {
        public async Task ValidateAsync(object? value, ValidateContext context, CancellationToken cancellationToken)
        {
            // Nothing else of ours runs between the binder and the handler.
            context.ValidationContext.GetService<RequestView>()?.Restore();
            if (others is not null)
                await others.ValidateAsync(value, context, cancellationToken).ConfigureAwait(false);

            foreach (BrokenRule rule in BrokenRule.FindIn(value))
            {
                Dictionary<string, string[]> errors = context.ValidationErrors ??= [];
                errors[rule.WirePath] = [.. errors.GetValueOrDefault(rule.WirePath, []), rule.Message];
            }
        }
    }
}

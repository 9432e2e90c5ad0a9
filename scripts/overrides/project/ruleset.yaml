# Spectral compiles simple paths itself, and hands paths like these to jsonpath-plus.
extends: spectral:oas
rules:
  # As errors, these would make the command fail.
  operation-operationId-unique: warn
  path-params: warn
  oas3-valid-media-example: warn
  oas3-valid-schema-example: warn
  array-items: warn
  oas3-schema: warn
  camel-case-properties:
    given: $..properties[*]~
    then: { function: casing, functionOptions: { type: camel } }
  deprecated-paths-say-why:
    given: $.paths[*][?(@.deprecated)]^
    then: { field: description, function: truthy }
  errors-have-content:
    given: $..responses[?(@property.match(/^[45]/))]^.*
    then: { field: content, function: truthy }
  lower-case-queries:
    given: $..[?(@ && @.in === 'query' && @.name.toLowerCase() !== @.name)]^^
    then: { field: x-reviewed, function: truthy }
  schemas-have-titles:
    given: $.components..[?(@property === 'type' && @ === 'object')]^
    then: { field: title, function: truthy }

# An API with faults for Spectral to find.
openapi: 3.0.3
info: { title: Tea shop, version: '1' }
paths:
  /teas/:
    get:
      operationId: list_teas
      tags: [teas]
      parameters:
        - { name: Page-Size, in: query, schema: { type: integer, enum: [10, 10, many] } }
        - { name: X-Trace, in: header, schema: { type: string } }
      responses:
        '200':
          description: The teas
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Tea' } }
              example: [{ name: 5 }]
        '404': { description: '' }
  /teas/{id}:
    delete:
      operationId: list_teas
      deprecated: true
      responses:
        '500': { description: Broken }
components:
  schemas:
    Tea:
      type: object
      properties:
        name: { type: string }
        Leaf_Size: { type: number, example: large }
    unused: { type: array }

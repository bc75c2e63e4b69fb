// The options are those of any kind of context. What is no object means none.
interface HTMLCanvasElement {
  object? getContext(DOMString contextId, optional (CanvasRenderingContext2DSettings or WebGLContextAttributes or boolean) options);
};
interface OffscreenCanvas {
  object? getContext(DOMString contextId, optional (CanvasRenderingContext2DSettings or WebGLContextAttributes or boolean) options);
};

// Firefox makes these of WebGL 2's interface.
interface OES_vertex_array_object {
  undefined deleteVertexArrayOES((WebGLVertexArrayObjectOES or WebGLVertexArrayObject)? arrayObject);
  boolean isVertexArrayOES((WebGLVertexArrayObjectOES or WebGLVertexArrayObject)? arrayObject);
  undefined bindVertexArrayOES((WebGLVertexArrayObjectOES or WebGLVertexArrayObject)? arrayObject);
};

// Package media declares WebGL and Web Audio, which only apps have.
package media

import (
	"strings"

	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc/contexts"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
)

const (
	webGLRule = "Window.WebGL"

	webGLContexts = "WebGLRenderingContext WebGL2RenderingContext "
	webGLObjects  = "WebGLObject WebGLBuffer WebGLFramebuffer WebGLProgram WebGLRenderbuffer WebGLShader WebGLTexture WebGLQuery WebGLSampler " +
		"WebGLSync WebGLTransformFeedback WebGLVertexArrayObject WebGLUniformLocation WebGLActiveInfo WebGLShaderPrecisionFormat "
	// These extensions have no methods. None here times the GPU or shows what its driver makes of a shader.
	switches = "EXT_blend_minmax EXT_color_buffer_float EXT_color_buffer_half_float EXT_float_blend EXT_frag_depth EXT_sRGB " +
		"EXT_shader_texture_lod EXT_texture_compression_bptc EXT_texture_compression_rgtc EXT_texture_filter_anisotropic EXT_texture_norm16 " +
		"KHR_parallel_shader_compile OES_element_index_uint OES_fbo_render_mipmap OES_standard_derivatives OES_texture_float " +
		"OES_texture_float_linear OES_texture_half_float OES_texture_half_float_linear WEBGL_clip_cull_distance WEBGL_color_buffer_float " +
		"WEBGL_compressed_texture_etc WEBGL_compressed_texture_etc1 WEBGL_compressed_texture_pvrtc WEBGL_compressed_texture_s3tc " +
		"WEBGL_compressed_texture_s3tc_srgb WEBGL_debug_renderer_info WEBGL_depth_texture"
)

var extensions = strings.Fields(switches + " " + contexts.Losing)

func init() {
	permit.ForApps(webGLRule, webGLContexts+webGLObjects+"WebGLContextEvent", "")
	Declare(
		Interface{Name: webGLContexts, Plain: "*", Hot: true, Withheld: Withheld{Devices: "makeXRCompatible"}, Members: Members{
			"getExtension": Method(getExtension), "getSupportedExtensions": Method(supportedExtensions),
		}},
		Interface{Name: webGLObjects + "WebGLVertexArrayObjectOES " + switches, Plain: "*"},
		Interface{Name: contexts.Losing, Members: Members{
			"loseContext":    Method(func(c *Call) any { contexts.Lose(c.This); return js.Undefined }),
			"restoreContext": Method(func(c *Call) any { contexts.Restore(GuestOf(c), c.This); return js.Undefined }),
		}},
	)
	extension("ANGLE_instanced_arrays", "drawArraysInstancedANGLE drawElementsInstancedANGLE vertexAttribDivisorANGLE")
	extension("OES_draw_buffers_indexed", "enableiOES disableiOES blendEquationiOES blendEquationSeparateiOES blendFunciOES blendFuncSeparateiOES colorMaskiOES")
	extension("OES_vertex_array_object", "createVertexArrayOES deleteVertexArrayOES isVertexArrayOES bindVertexArrayOES")
	extension("WEBGL_compressed_texture_astc", "getSupportedProfiles")
	extension("WEBGL_draw_buffers", "drawBuffersWEBGL")
	extension("WEBGL_multi_draw", "multiDrawArraysWEBGL multiDrawElementsWEBGL multiDrawArraysInstancedWEBGL multiDrawElementsInstancedWEBGL")
}

// extension declares one with methods. They are called by name, since it has no interface object to take them from.
func extension(name, methods string) {
	extensions = append(extensions, name)
	Declare(Interface{Name: name, Hot: true, Members: Members{methods: {FastPath: seam.FastPathByName}}})
}

// WebGL is getContext for the kinds that Domita does not leave to the browser.
func WebGL(c *Call) any {
	if kind := c.Str(0); kind != "webgl" && kind != "webgl2" && kind != "experimental-webgl" || !permit.Of(GuestOf(c)).Use(webGLRule) {
		return nil
	}
	return contexts.WebGL(GuestOf(c), c.This, c.Arg(0), c.Arg(1))
}

// declared gives the name of an extension that guests have, in any letter case, or "".
func declared(asked string) string {
	for _, name := range extensions {
		if sanitizer.Lower(name) == sanitizer.Lower(asked) {
			return name
		}
	}
	return ""
}

func getExtension(c *Call) any {
	name := declared(c.Str(0))
	extension := c.This.Call("getExtension", name)
	if !extension.Nullish() {
		vtable.Prototypes.Get().Set(name, js.Realm.Get("Object").Call("getPrototypeOf", extension))
		seam.Mark(extension, name, 0) // browsers have names of their own for these interfaces
	}
	return extension
}

func supportedExtensions(c *Call) any {
	all, names := c.On(c.This), []js.Value{}
	if all.Nullish() {
		return nil
	}
	for _, name := range all.Items() {
		if declared(name.Str()) != "" {
			names = append(names, name)
		}
	}
	return names
}

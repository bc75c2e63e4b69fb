package e2e

import "testing"

func TestDexie(t *testing.T) {
	long(t)
	asInAFrame(t, "/testdata/apps/dexie/", func(s *stage) {
		const state = "document.querySelector('ul').innerText + ' / ' + document.querySelector('p').innerText"
		s.clickOn("input")
		for _, step := range [][2]string{{"buy milk", "1 to buy"}, {"buy bread", "2 to buy"}, {"buy milk", "ConstraintError"}} {
			s.press(step[0])
			s.clickOn("#add")
			s.await("document.querySelector('p').innerText === " + js(step[1]))
		}
		s.await("document.querySelectorAll('li').length === 2")
		s.note(state)
		s.clickOn("li")
		s.await("document.querySelector('li').innerText === 'buy bread 9 done'")
		s.clickOn("#sweep")
		s.await("document.querySelectorAll('li').length === 1")
		s.note(state)
	}, "{profile: 'app', id: 'tasks'}")
}

func TestDexieInTwoTabs(t *testing.T) {
	long(t)
	site := serve(t)
	const load = `window.g = attach({profile: 'app', id: 'tasks', urlPolicy: ['/node_modules/dexie/']}); await g.load('/testdata/apps/dexie/')`
	watcher := site.tab(t, "/testdata/container.html")
	watcher.eval(load)
	writer := site.tab(t, "/testdata/container.html")
	writer.eval(load)
	writer.eval(`await g.wait(() => db.tasks.add({title: 'far', done: 0, note: new Blob(['a'])}))`)
	watcher.expect(`g.$('li')?.textContent`, "far 1")
	writer.eval(`await runtime.clearStorage('tasks')`)
	watcher.expect(`await g.wait(() => db.open().then(() => db.tasks.count()))`, 0)
}

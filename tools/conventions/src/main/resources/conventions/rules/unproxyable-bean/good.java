@Configuration(proxyBeanMethods = false)
@EnableAsync
class AsyncConfig {

}

@Service
class Notices {

	@Async
	public void send(String reader) {
	}

}

@Configuration(proxyBeanMethods = false)
@EnableAsync
class AsyncConfig {

}

@Service
final class Notices {

	@Async
	public void send(String reader) {
	}

}
